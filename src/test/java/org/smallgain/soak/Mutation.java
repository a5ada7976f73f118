package org.smallgain.soak;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.smallgain.exact.Rational;
import org.smallgain.proof.Step;

/** Damages the steps of a certificate in one random place, whatever their rules are. */
final class Mutation {
  private Mutation() {}

  static List<Step> of(List<Step> steps, Random random) {
    return ((List<?>) damage(steps, random)).stream().map(Step.class::cast).toList();
  }

  private static Object damage(Object value, Random random) {
    if (value instanceof Rational number) {
      List<String> factors = List.of("0", "-1", "0.5", "0.999", "1.001", "2", "1e-400", "1e400");
      Rational factor = Rational.parse(factors.get(random.nextInt(factors.size())));
      return number.isZero() ? factor : number.multiply(factor);
    }
    if (value instanceof Integer number) {
      return number + random.nextInt(5) - 2;
    }
    if (value instanceof Boolean truth) {
      return !truth;
    }
    if (value instanceof String) {
      return "x" + (1 + random.nextInt(5));
    }
    if (value instanceof Optional<?> optional) {
      return optional.filter(v -> random.nextInt(4) > 0).map(v -> damage(v, random));
    }
    if (value instanceof List<?> list) {
      return list.isEmpty() ? list : damageList(new ArrayList<>(list), random);
    }
    return value instanceof Record record ? damageRecord(record, random) : value;
  }

  private static List<Object> damageList(List<Object> list, Random random) {
    int place = random.nextInt(list.size());
    switch (random.nextInt(12)) {
      case 0 -> list.remove(place);
      case 1 -> list.add(list.get(place));
      case 2 -> Collections.swap(list, place, random.nextInt(list.size()));
      default -> list.set(place, damage(list.get(place), random));
    }
    return list;
  }

  private static Object damageRecord(Record record, Random random) {
    RecordComponent[] parts = record.getClass().getRecordComponents();
    Object[] values = new Object[parts.length];
    int chosen = random.nextInt(Math.max(1, parts.length));
    try {
      for (int k = 0; k < parts.length; k++) {
        Object part = parts[k].getAccessor().invoke(record);
        values[k] = k == chosen ? damage(part, random) : part;
      }
      Class<?>[] types =
          Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
      return record.getClass().getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot rebuild " + record, e);
    }
  }
}
