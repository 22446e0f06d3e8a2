package dev.boostbridge.engine.source;

import java.util.ArrayList;
import java.util.List;

/**
 * A declaration, a definition or a macro call at the level of a namespace or a class; or one statement.
 *
 * @param body the index of the brace that opens its body, or the number of its tokens
 * @param scope the innermost class or named namespace around it, or nothing
 */
record Item(List<Token> tokens, int body, String scope) {
    int firstLine() {
        return tokens.get(0).line();
    }

    int lastLine() {
        return tokens.get(tokens.size() - 1).line();
    }

    boolean holds(int line) {
        return line >= firstLine() && line <= lastLine();
    }

    boolean hasBody() {
        return body < tokens.size();
    }

    List<Token> header() {
        return tokens.subList(0, body);
    }

    /** Whether it is a macro call that covers this line. GCC gives a macro's first line, Clang its last. */
    boolean declaresAt(int line) {
        return !macro().isEmpty()
                && line >= firstLine()
                && line <= tokens.get(body - 1).line();
    }

    /** The word that it begins with, if it is a call or that word alone; otherwise nothing. */
    String macro() {
        boolean isMacro = body > 0
                && tokens.get(0).isWord()
                && (body == 1 || tokens.get(1).is("("));
        return isMacro ? tokens.get(0).text() : "";
    }

    String firstArgument() {
        return body > 2 ? tokens.get(2).text() : "";
    }

    boolean headerHas(String word) {
        return header().stream().anyMatch(token -> token.is(word));
    }

    boolean isClass() {
        return hasBody() && (headerHas("struct") || headerHas("class")) && !headerHas("(");
    }

    /** The word before the parameters, if it defines a function, or the variable that it gives a lambda to. */
    int nameIndex() {
        int angles = 0;
        for (int i = 1; i < body && hasBody(); i++) {
            angles += tokens.get(i).is("<") ? 1 : tokens.get(i).is(">") ? -1 : 0;
            if (angles <= 0
                    && (tokens.get(i).is("(") || tokens.get(i).is("="))
                    && tokens.get(i - 1).isWord()) {
                return i - 1;
            }
        }
        return -1;
    }

    /** Whether it is the body of a template case that a statement elsewhere registers. */
    boolean isTemplateFunction() {
        return hasBody() && macro().equals("BOOST_TEST_CASE_TEMPLATE_FUNCTION");
    }

    /** The lambdas that its body gives to variables, each from the variable's name to its closing brace. */
    List<Item> namedLambdas() {
        List<Item> lambdas = new ArrayList<>();
        for (int name = body + 1; name + 2 < tokens.size(); name++) {
            if (tokens.get(name).isWord()
                    && tokens.get(name + 1).is("=")
                    && tokens.get(name + 2).is("[")) {
                int brace = name + 2;
                while (brace < tokens.size() - 1 && !tokens.get(brace).is("{")) {
                    brace = Token.afterGroup(tokens, brace);
                }
                if (brace < tokens.size()) {
                    lambdas.add(new Item(tokens.subList(name, Token.afterGroup(tokens, brace)), brace - name, scope));
                }
            }
        }
        return lambdas;
    }

    /** The statements of its body. A lambda among a call's arguments is part of that call. */
    List<Item> statements() {
        List<Item> statements = new ArrayList<>();
        int start = body + 1;
        int parentheses = 0;
        for (int i = start; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            parentheses += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (parentheses <= 0 && (token.is(";") || token.is("{") || token.is("}"))) {
                statements.add(new Item(tokens.subList(start, i + 1), i + 1 - start, scope));
                start = i + 1;
            }
        }
        return statements;
    }
}
