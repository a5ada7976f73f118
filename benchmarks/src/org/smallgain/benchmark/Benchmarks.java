package org.smallgain.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Runs the named sections, or all, and prints their tables. */
public final class Benchmarks {
  private static final Path PAGE = Path.of("docs", "performance.md");

  private Benchmarks() {}

  public static void main(String[] args) throws IOException {
    Map<String, Supplier<String>> sections = new LinkedHashMap<>();
    sections.put("machine", Machine::describe);
    sections.put("peers", DenseSections::peers);
    sections.put("dense", DenseSections::growth);
    sections.put("sparse", CommunitySections::sparse);
    sections.put("small", CommunitySections::small);
    sections.put("batch", CommunitySections::batch);
    sections.put("certificates", CommunitySections::certificates);
    sections.put("timeouts", TimeoutSection::overruns);
    sections.put("kernels", DenseSections::kernels);
    List<String> chosen = new ArrayList<>(List.of(args));
    boolean write = chosen.remove("--write");
    if (!sections.keySet().containsAll(chosen)) {
      System.err.println("Usage: benchmarks/run [--write] [SECTION...]");
      System.err.println("Sections: " + String.join(" ", sections.keySet()));
      System.exit(2);
    }
    for (Map.Entry<String, Supplier<String>> section : sections.entrySet()) {
      String name = section.getKey();
      if (chosen.isEmpty() || chosen.contains(name) || name.equals("machine")) {
        String text = section.getValue().get();
        System.out.println("## " + name + "\n\n" + text);
        if (write) {
          replace(name, text);
        }
      }
    }
  }

  /** Puts a section's text between its two marks in the page. */
  private static void replace(String name, String text) throws IOException {
    String page = Files.readString(PAGE);
    String mark = "<!-- " + name + " -->\n";
    int start = page.indexOf(mark);
    int end = page.indexOf("<!-- end -->", start);
    if (start < 0 || end < 0) {
      throw new IllegalStateException(PAGE + " has no place for the section " + name);
    }
    Files.writeString(
        PAGE, page.substring(0, start) + mark + "\n" + text + "\n" + page.substring(end));
  }
}
