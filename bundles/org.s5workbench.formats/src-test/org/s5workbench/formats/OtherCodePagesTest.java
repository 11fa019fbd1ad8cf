package org.s5workbench.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;

class OtherCodePagesTest {
  private static final String SAMPLES =
      """
      852 1250 | Błąd napędu | Zawór główny | Ciśnienie oleju | Wyłącznik krańcowy | napięcie
      852 1250 | Porucha čerpadla | Dveře zavřeny | Tlačítko | Přívod vzduchu | Měření | ručně
      852 1250 | Hőmérséklet | Szűrő eltömődött
      852 1250 | Isključen | Grešku
      852 1250 | Presiune scăzută | Uşă
      857 1254 | Kapı açık | Motor çalışıyor | Yağ basıncı | BAŞLAT | Sıcaklık
      860 | Pressão de óleo | botões | Válvula não abre
      865 | Dør åben | Nødstop
      855 866 1251 | Авария насоса | ПУСК ДВИГАТЕЛЯ | Стоп | НАСОС | Давление в норме | Вкл
      936 | 电机故障 | 启动按钮 | 急停 | 1号泵运行 | 液压站压力低，报警
      """;

  static Stream<Arguments> samples() {
    return SAMPLES
        .lines()
        .map(line -> List.of(line.split(" \\| ")))
        .flatMap(
            cells ->
                Stream.of(cells.get(0).split(" "))
                    .map(code -> CodePage.ofCode(code).orElseThrow())
                    .map(page -> Arguments.of(page, cells.subList(1, cells.size()))));
  }

  private static DecodedText decode(String text, CodePage page, CodePageHint hint)
      throws FormatException {
    return TextFiles.decode("a", text.getBytes(page.charset()), hint, TextLimit.OTHER);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSingleCommentIsReadRightlyOrTheOptionIsNamed(CodePage page, List<String> comments)
      throws FormatException {
    List<String> silent = new ArrayList<>();
    for (String comment : comments) {
      DecodedText read = decode(comment, page, CodePageHint.of(CodePage.DOS_437));
      if (!read.text().equals(comment) && !read.problems().toString().contains("--encoding")) {
        silent.add(read.text());
      }
    }
    assertEquals(List.of(), silent);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void severalCommentsTellTheirPage(CodePage page, List<String> comments) throws FormatException {
    String text = String.join("\n", comments);
    assertEquals(text, decode(text, page, CodePageHint.of(CodePage.DOS_437)).text());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void thePageOfTheUserOrTheProjectHolds(CodePage page, List<String> comments)
      throws FormatException {
    for (String comment : comments) {
      for (boolean named : List.of(true, false)) {
        DecodedText read = decode(comment, page, new CodePageHint(page, named, Optional.empty()));
        assertEquals(comment, read.text());
        assertEquals(List.of(), read.problems());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(CodePage.class)
  void noPairOfBytesIsLost(CodePage page) throws NotationException {
    for (int first = 0; first < 256; first++) {
      byte[] bytes = new byte[768];
      for (int second = 0; second < 256; second++) {
        bytes[3 * second] = (byte) first;
        bytes[3 * second + 1] = (byte) second;
      }
      assertArrayEquals(bytes, page.encodeText(page.decodeText(bytes)));
      assertArrayEquals(bytes, page.encode(page.decode(bytes)));
    }
  }

  @ParameterizedTest
  @EnumSource(CodePage.class)
  void aGermanFileIsReadInAnyProject(CodePage ofProject) throws FormatException {
    for (CodePage page : List.of(CodePage.DOS_437, CodePage.WINDOWS_1252)) {
      for (String text : List.of("Tür", "Gerät", "Störung Ölpumpe", "Größe")) {
        assertEquals(text, decode(text, page, CodePageHint.of(ofProject)).text());
      }
    }
  }

  @Test
  void aChineseCharacterFitsNoConstant() {
    String message =
        assertThrows(
                NotationException.class,
                () -> Constant.parse("KS '电机'", Mnemonics.ENGLISH, CodePage.GBK))
            .getMessage();
    assertTrue(message.contains("takes two bytes"), message);
  }
}
