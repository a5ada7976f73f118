package org.smallgain.io;

import java.util.function.Consumer;
import org.smallgain.model.Model;

/** One model of many. It is built only when asked for, on any thread. Not API. */
@FunctionalInterface
public interface Job {
  Model model(Consumer<String> warnings) throws InputException;
}
