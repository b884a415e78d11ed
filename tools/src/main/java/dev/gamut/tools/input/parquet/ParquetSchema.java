package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;

import dev.gamut.tools.input.dialect.ColumnNames;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.TypedText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;

/** The columns of a file, under the names that users give them. */
final class ParquetSchema {
  private static final int MAX_DEPTH = 200;

  /** A column or a struct's field, with the leaves at or under it. */
  private record Field(String name, int depth, List<ParquetLeaf> leaves) {}

  private record SchemaNode(SchemaElement element, List<SchemaNode> children) {
    boolean is(FieldRepetitionType repetition) {
      return element.getRepetition_type() == repetition;
    }
  }

  /** The levels of a node, as {@link ParquetLeaf} has them. */
  private record Nesting(int valueLevel, int elementLevel, int listDepth) {
    Nesting enter(SchemaNode node) {
      if (node.is(FieldRepetitionType.REPEATED)) {
        return new Nesting(valueLevel + 1, valueLevel + 1, listDepth + 1);
      }
      return node.is(FieldRepetitionType.REQUIRED)
          ? this
          : new Nesting(valueLevel + 1, elementLevel, listDepth);
    }
  }

  private final List<ParquetLeaf> leaves = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();

  /** The elements are the tree in preorder. */
  ParquetSchema(List<SchemaElement> elements) {
    Iterator<SchemaElement> rest = elements.iterator();
    SchemaNode root = parse(rest, 0);
    require(!rest.hasNext(), "its schema is not a tree");
    for (SchemaNode column : root.children()) {
      addField(column.element().getName(), 0, column, new Nesting(0, 0, 0));
    }
  }

  private static SchemaNode parse(Iterator<SchemaElement> rest, int depth) {
    require(rest.hasNext() && depth <= MAX_DEPTH, "its schema is not a tree");
    SchemaElement element = rest.next();
    List<SchemaNode> children = new ArrayList<>();
    for (int i = 0; i < element.getNum_children(); i++) {
      children.add(parse(rest, depth + 1));
    }
    return new SchemaNode(element, children);
  }

  private void addField(String name, int depth, SchemaNode node, Nesting outer) {
    int first = leaves.size();
    addLeaves(name, depth, node, outer);
    fields.add(new Field(name, depth, List.copyOf(leaves.subList(first, leaves.size()))));
  }

  /** The groups that only make up a list or a map are no part of a name. */
  private void addLeaves(String name, int depth, SchemaNode node, Nesting outer) {
    Nesting levels = outer.enter(node);
    SchemaElement element = node.element();
    if (node.children().isEmpty() && element.isSetType()) {
      leaves.add(
          new ParquetLeaf(
              name,
              leaves.size(),
              element,
              ValueType.of(element),
              levels.valueLevel(),
              levels.elementLevel(),
              levels.listDepth()));
    } else if (isCollection(node)) {
      SchemaNode repeated = node.children().get(0);
      if (wrapsElement(node, repeated)) {
        addLeaves(name, depth, repeated.children().get(0), levels.enter(repeated));
      } else {
        addLeaves(name, depth, repeated, levels);
      }
    } else {
      for (SchemaNode child : node.children()) {
        addField(name + "." + child.element().getName(), depth + 1, child, levels);
      }
    }
  }

  private static boolean isCollection(SchemaNode node) {
    return List.of("LIST", "MAP", "MAP_KEY_VALUE").contains(ValueType.annotation(node.element()))
        && node.children().size() == 1
        && node.children().get(0).is(FieldRepetitionType.REPEATED);
  }

  /** The format's rules for old lists, in which the repeated node is itself the element. */
  private static boolean wrapsElement(SchemaNode list, SchemaNode repeated) {
    String name = repeated.element().getName();
    return repeated.children().size() == 1
        && !repeated.children().get(0).is(FieldRepetitionType.REPEATED)
        && !name.equals("array")
        && !name.equals(list.element().getName() + "_tuple");
  }

  List<ParquetLeaf> leaves() {
    return leaves;
  }

  /** The leaf that a name, or failing that a column's number, stands for. */
  ParquetLeaf find(String file, String column) {
    Field field = field(file, column);
    if (field.leaves().size() != 1 || !field.leaves().get(0).name().equals(field.name())) {
      throw new UsageException(
          "%s: column %s has fields; choose one of: %s"
              .formatted(file, Messages.quote(column), ColumnNames.list(names(field.leaves()))));
    }
    ParquetLeaf leaf = field.leaves().get(0);
    if (leaf.obstacle() != null) {
      throw new DataException(file + ": column " + Messages.quote(column) + " " + leaf.obstacle());
    }
    return leaf;
  }

  private Field field(String file, String column) {
    List<Field> named =
        Arrays.stream(TypedText.find(column, fields.stream().map(Field::name).toList()))
            .mapToObj(fields::get)
            .toList();
    int depth = named.stream().mapToInt(Field::depth).min().orElse(0);
    List<Field> outermost = named.stream().filter(field -> field.depth() == depth).toList();
    if (outermost.size() > 1) {
      throw new DataException(
          "%s: several columns are named %s; rename one, or give its number"
              .formatted(file, Messages.quote(column)));
    }
    if (outermost.size() == 1) {
      return outermost.get(0);
    }
    List<Field> columns = fields.stream().filter(field -> field.depth() == 0).toList();
    int number = ColumnNames.number(column);
    if (number > 0 && number <= columns.size()) {
      return columns.get(number - 1);
    }
    throw new UsageException(
        "%s: no column %s; the file has: %s%s"
            .formatted(
                file,
                Messages.quote(column),
                ColumnNames.list(names(leaves)),
                Messages.suggest(column, names(leaves))));
  }

  private static List<String> names(List<ParquetLeaf> leaves) {
    return leaves.stream().map(ParquetLeaf::name).toList();
  }
}
