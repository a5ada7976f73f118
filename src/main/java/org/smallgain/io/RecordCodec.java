package org.smallgain.io;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression;
import org.smallgain.proof.Rule;
import org.smallgain.proof.Step;

/**
 * The JSON of claims and steps, derived from their records, so that a new rule needs no code here.
 * The encoding is stated in {@code proofs/certificates.md}.
 */
final class RecordCodec {
  private static final String RULE = "rule";

  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private RecordCodec() {}

  /** The value as maps, lists, integers, booleans, and things that are written as strings. */
  static Object encode(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(RecordCodec::encode).toList();
    }
    if (value instanceof Range range) {
      return range.isExact() ? range.lower() : List.of(range.lower(), range.upper());
    }
    if (value instanceof Enum<?> constant) {
      return word(constant);
    }
    if (value instanceof Expression || !(value instanceof Record)) {
      return value;
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    if (value instanceof Step step) {
      fields.put(RULE, step.rule());
    }
    for (RecordComponent component : COMPONENTS.get(value.getClass())) {
      Object field = get(component.getAccessor(), value);
      Optional<?> present = field instanceof Optional<?> optional ? optional : Optional.of(field);
      present.ifPresent(content -> fields.put(component.getName(), encode(content)));
    }
    return fields;
  }

  static <T> T decode(Node node, Class<T> type, String what) {
    return type.cast(value(node, type, what));
  }

  static <T> List<T> decodeList(Node node, Class<T> type, String what) {
    return node.list(what).stream().map(item -> decode(item, type, "an item of " + what)).toList();
  }

  private static Object value(Node node, Type type, String what) {
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      Type item = list.getActualTypeArguments()[0];
      String each = "an item of " + what;
      return node.list(what).stream().map(one -> value(one, item, each)).toList();
    }
    Class<?> kind = (Class<?>) type;
    if (kind == Rational.class) {
      return rational(node, what);
    } else if (kind == Range.class) {
      return range(node, what);
    } else if (kind == String.class) {
      return string(node, what).text();
    } else if (kind == Expression.class) {
      return Parameters.parse(node, string(node, what).text());
    } else if (kind == int.class || kind == Integer.class) {
      return Integer.valueOf(bare(node, "-?[0-9]{1,9}", what + " must be a small integer"));
    } else if (kind == boolean.class || kind == Boolean.class) {
      return Boolean.valueOf(bare(node, "true|false", what + " must be true or false"));
    } else if (kind.isEnum()) {
      Map<String, Object> constants = new LinkedHashMap<>();
      Arrays.stream(kind.getEnumConstants()).forEach(c -> constants.put(word((Enum<?>) c), c));
      return choice(string(node, what), constants, "value");
    }
    Node.Mapping fields = node.mapping(what);
    return Step.class.isAssignableFrom(kind)
        ? record(fields, choice(string(fields.get(RULE), "'rule'"), rules(kind), RULE))
        : record(fields, kind);
  }

  /** The rules at or below a type of the sealed hierarchy, by name. */
  static Map<String, Class<?>> rules(Class<?> type) {
    Map<String, Class<?>> rules = new TreeMap<>();
    Rule rule = type.getAnnotation(Rule.class);
    if (rule != null) {
      rules.put(rule.value(), type);
    } else if (type.isSealed()) {
      Arrays.stream(type.getPermittedSubclasses()).forEach(kind -> rules.putAll(rules(kind)));
    }
    return rules;
  }

  private static Object record(Node.Mapping fields, Class<?> type) {
    RecordComponent[] components = COMPONENTS.get(type);
    List<String> keys =
        new ArrayList<>(Step.class.isAssignableFrom(type) ? List.of(RULE) : List.of());
    Arrays.stream(components).forEach(component -> keys.add(component.getName()));
    fields.allowOnly(keys);
    Object[] values = Arrays.stream(components).map(c -> component(fields, c)).toArray();
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (InvocationTargetException e) {
      throw fields.problem(String.valueOf(e.getTargetException().getMessage()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private static Object component(Node.Mapping fields, RecordComponent component) {
    String what = "'" + component.getName() + "'";
    Type type = component.getGenericType();
    if (type instanceof ParameterizedType optional && optional.getRawType() == Optional.class) {
      return fields
          .find(component.getName())
          .map(node -> value(node, optional.getActualTypeArguments()[0], what));
    }
    return value(fields.get(component.getName()), type, what);
  }

  private static Object get(Method accessor, Object record) {
    try {
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(accessor.toString(), e);
    }
  }

  private static Rational rational(Node node, String what) {
    String text = string(node, what).text();
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw node.problem(Names.quote(text) + ": " + e.getMessage());
    }
  }

  private static Range range(Node node, String what) {
    if (!(node instanceof Node.Sequence ends)) {
      return Range.of(rational(node, what));
    }
    if (ends.items().size() != 2) {
      throw node.problem(what + " must be one number, or a lower and an upper end");
    }
    return new Range(rational(ends.items().get(0), what), rational(ends.items().get(1), what));
  }

  private static Node.Scalar string(Node node, String what) {
    if (node instanceof Node.Scalar scalar && scalar.quoted()) {
      return scalar;
    }
    throw node.problem(what + " must be a string in quotes");
  }

  private static String bare(Node node, String pattern, String complaint) {
    if (node instanceof Node.Scalar scalar && !scalar.quoted() && scalar.text().matches(pattern)) {
      return scalar.text();
    }
    throw node.problem(complaint);
  }

  private static <T> T choice(Node.Scalar name, Map<String, T> choices, String noun) {
    T chosen = choices.get(name.text());
    if (chosen == null) {
      throw name.problem("unknown " + noun + " " + Names.unknown(name.text(), choices.keySet()));
    }
    return chosen;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
