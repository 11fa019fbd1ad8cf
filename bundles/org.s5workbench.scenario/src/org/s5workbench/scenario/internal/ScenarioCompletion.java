package org.s5workbench.scenario.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.s5workbench.analysis.ProjectTexts;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.internal.ide.Completion;
import org.s5workbench.stl.internal.ide.Proposals;
import org.s5workbench.stl.internal.ide.ScannedListing;
import org.s5workbench.stl.internal.ide.Scope;

/** Proposes the words that the forms of a line allow next, and STL inside a program. */
final class ScenarioCompletion {
  private static final Pattern WORD = Pattern.compile("[^\\s=]+|=");

  private final Scope scope;
  private final Proposals proposals;

  private ScenarioCompletion(Scope scope, String typed) {
    this.scope = scope;
    proposals = new Proposals(typed);
  }

  static List<ContentAssistEntry> at(String text, Scope scope, int offset) {
    for (ScriptScanner.Token token : ScriptScanner.scan(text)) {
      if (token.name().equals("RULE_LISTING") && token.start() <= offset && offset < token.end()) {
        // Blanks in place of the lines above keep the offsets those of the scenario.
        String listing =
            text.substring(0, token.start()).replaceAll("[^\\r\\n]", " ")
                + text.substring(token.start(), token.end());
        return Completion.at(new ScannedListing(listing), scope, offset);
      } else if (token.name().equals("RULE_COMMENT")
          && token.start() < offset
          && offset <= token.end()) {
        return List.of();
      }
    }
    String before = text.substring(text.lastIndexOf('\n', offset - 1) + 1, offset);
    if (before.length() > ScriptScanner.LONGEST_LINE) {
      return List.of();
    }
    List<MatchResult> words = WORD.matcher(before).results().toList();
    boolean inWord = !before.isEmpty() && before.substring(before.length() - 1).matches("[^\\s=]");
    int next = inWord ? words.size() - 1 : words.size();
    List<ContentAssistEntry> entries = new ArrayList<>();
    // An address or block has a space in it, so the word before may be part of what is completed.
    for (int count = Math.max(0, next - 1); count <= next; count++) {
      var completion =
          new ScenarioCompletion(
              scope, count < words.size() ? before.substring(words.get(count).start()) : "");
      completion.after(
          words.stream().limit(count).map(word -> word.group().toLowerCase(Locale.ROOT)).toList(),
          count < next);
      entries.addAll(completion.proposals.toList());
    }
    return entries;
  }

  private void after(List<String> words, boolean operandsOnly) {
    if (words.isEmpty() && !operandsOnly) {
      proposals.add(Completion.KEYWORD, "program", "blocks in place, up to 'end'");
    }
    Map<String, List<LineForm>> formsByWord = new LinkedHashMap<>();
    for (LineForm form : LineForm.ALL) {
      form.wordsAfter(words)
          .forEach(word -> formsByWord.computeIfAbsent(word, key -> new ArrayList<>()).add(form));
    }
    if (!operandsOnly) {
      formsByWord.forEach(
          (word, forms) ->
              keywords(word)
                  .forEach(
                      it ->
                          proposals.add(
                              Completion.KEYWORD,
                              it + " ",
                              forms.size() == 1 ? forms.get(0).toString() : "")));
    }
    if (formsByWord.containsKey("OPERAND")) {
      symbols();
    }
    if (formsByWord.containsKey("BLOCK")) {
      scope.program().blocks().stream()
          .map(CompiledBlock::id)
          .filter(id -> id.type() == BlockType.OB)
          .forEach(id -> proposals.add(Completion.BLOCK, id.toString(), ""));
    }
  }

  private static Stream<String> keywords(String word) {
    return switch (word) {
      case "CPUS" -> Stream.of(CpuProfile.values()).map(CpuProfile::code);
      case "LANGUAGE" -> Stream.of("en", "de");
      case "MODE" -> Stream.of("RUN", "STOP");
      default -> LineForm.isSlot(word) ? Stream.empty() : Stream.of(word);
    };
  }

  private void symbols() {
    scope.program().symbols().entries().stream()
        .filter(symbol -> !symbol.name().isEmpty() && symbol.operand().block().isEmpty())
        .sorted(Comparator.comparing(Symbols.Entry::name, String.CASE_INSENSITIVE_ORDER))
        .forEach(
            symbol ->
                proposals.add(
                    Completion.SYMBOL,
                    ProjectTexts.symbolInScenario(symbol.name()),
                    symbol.operand().format(scope.mnemonics()) + "  " + symbol.comment()));
  }
}
