package lariat.smt.z3;

import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import com.microsoft.z3.enumerations.Z3_parameter_kind;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Z3's built-in operators, in the words of the standard. */
final class SmtLibOperators {
  private static final Set<String> STANDARD =
      Set.of(
          """
      true false not => and or xor = distinct ite + - * / div mod abs <= < >= > to_real to_int is_int
      select store concat extract repeat zero_extend sign_extend rotate_left rotate_right
      bvnot bvand bvor bvxor bvnand bvnor bvxnor bvcomp bvneg bvadd bvsub bvmul bvudiv bvurem bvsdiv
      bvsrem bvsmod bvshl bvlshr bvashr bvult bvule bvugt bvuge bvslt bvsle bvsgt bvsge
      """
              .split("\\s+"));

  private static final Set<String> ASSOCIATIVE = Set.of("and", "or", "+", "*");

  private SmtLibOperators() {}

  /** Whether the operator counts Booleans, which the standard can say only with integers. */
  static boolean counts(Z3_decl_kind kind) {
    return switch (kind) {
      case Z3_OP_PB_AT_MOST, Z3_OP_PB_AT_LEAST, Z3_OP_PB_LE, Z3_OP_PB_GE, Z3_OP_PB_EQ -> true;
      default -> false;
    };
  }

  static String apply(FuncDecl<?> operator, List<String> arguments) {
    Z3_decl_kind kind = operator.getDeclKind();
    if (counts(kind)) {
      return count(kind, operator.getParameters(), arguments);
    }
    String name =
        switch (kind) {
          case Z3_OP_ITE -> "ite";
          case Z3_OP_IFF -> "=";
          default -> operator.getName().toString();
        };
    if (!STANDARD.contains(name)) {
      throw unknown("the operator " + name);
    }
    if (arguments.size() < 2 && name.equals("distinct")) {
      return "true";
    }
    if (arguments.size() == 1 && ASSOCIATIVE.contains(name)) {
      return arguments.get(0);
    }
    if (arguments.isEmpty()) {
      return name.equals("and") ? "true" : name.equals("or") ? "false" : name;
    }
    if (operator.getNumParameters() > 0) {
      StringJoiner indexed = new StringJoiner(" ", "(_ ", ")").add(name);
      for (FuncDecl.Parameter index : operator.getParameters()) {
        indexed.add(Integer.toString(index.getInt()));
      }
      name = indexed.toString();
    }
    return "(" + name + " " + String.join(" ", arguments) + ")";
  }

  static String signed(BigInteger value, String suffix) {
    return value.signum() < 0 ? "(- " + value.negate() + suffix + ")" : value + suffix;
  }

  static IllegalArgumentException unknown(String what) {
    return new IllegalArgumentException(
        "the encoding uses " + what + ", which Lariat cannot write as standard SMT-LIB");
  }

  /** The first parameter is the bound, and any others are weights. */
  private static String count(
      Z3_decl_kind kind, FuncDecl.Parameter[] parameters, List<String> arguments) {
    StringJoiner sum = new StringJoiner(" ", "(+ 0 ", ")").setEmptyValue("0");
    for (int i = 0; i < arguments.size(); i++) {
      sum.add(
          "(ite "
              + arguments.get(i)
              + " "
              + (parameters.length > 1 ? number(parameters[i + 1]) : "1")
              + " 0)");
    }
    String relation =
        switch (kind) {
          case Z3_OP_PB_AT_MOST, Z3_OP_PB_LE -> "<=";
          case Z3_OP_PB_EQ -> "=";
          default -> ">=";
        };
    return "(" + relation + " " + sum + " " + number(parameters[0]) + ")";
  }

  private static String number(FuncDecl.Parameter parameter) {
    return signed(
        parameter.getParameterKind() == Z3_parameter_kind.Z3_PARAMETER_INT
            ? BigInteger.valueOf(parameter.getInt())
            : new BigInteger(parameter.getRational()),
        "");
  }
}
