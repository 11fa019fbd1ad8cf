package org.s5workbench.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class JUnitReportTest {
  @Test
  void usersTextStaysText() throws Exception {
    String wild = "<b>&amp;\"Rühr'werk\"]]>";
    Path file = Path.of("a&b.s5test");
    var failure =
        new Failure("a&b.s5test", 4, wild + "\u0007", Optional.empty(), List.of("stop: <why>"));
    List<TestResult> results =
        List.of(
            new TestResult(new TestCase(file, wild, 3, 4), List.of(failure), Duration.ZERO),
            new TestResult(new TestCase(file, "fine", 5, 6), List.of(), Duration.ZERO),
            new TestResult(
                new TestCase(Path.of("c.s5test"), "other", 1, 2), List.of(), Duration.ZERO));

    Element root =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(JUnitReport.toXml(results))))
            .getDocumentElement();

    assertEquals("3", root.getAttribute("tests"));
    assertEquals("1", root.getAttribute("failures"));
    assertEquals("2", first(root, "testsuite").getAttribute("tests"));
    assertEquals(wild, first(root, "testcase").getAttribute("name"));
    assertEquals("a&b.s5test", first(root, "testsuite").getAttribute("file"));
    assertEquals(2, first(root, "testcase").getAttributes().getLength(), "name and classname");
    assertEquals(
        "a&b.s5test:4: " + wild + "\uFFFD", first(root, "failure").getAttribute("message"));
    assertEquals(1, root.getElementsByTagName("failure").getLength());
    assertEquals(
        "a&b.s5test:4: " + wild + "\uFFFD\n  stop: <why>", first(root, "failure").getTextContent());
  }

  private static Element first(Element root, String tag) {
    return (Element) root.getElementsByTagName(tag).item(0);
  }
}
