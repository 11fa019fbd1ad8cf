package org.s5workbench.scenario;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Results as JUnit XML: a suite for each file. It has no times, so equal runs give equal files. The
 * schema of Jenkins has no attribute for a line, so a failure's text names file and line.
 */
public final class JUnitReport {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;

  private JUnitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** The text, to be stored in UTF-8. */
  public static String toXml(List<TestResult> results) {
    var text = new StringWriter();
    try {
      new JUnitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .document(results);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void document(List<TestResult> results) throws XMLStreamException {
    Map<Path, List<TestResult>> byFile =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    result -> result.test().file(), LinkedHashMap::new, Collectors.toList()));
    xml.writeStartDocument("UTF-8", "1.0");
    start(0, "testsuites", "s5 test");
    counts(results);
    for (var file : byFile.entrySet()) {
      start(1, "testsuite", file.getKey().toString());
      attribute("file", file.getKey());
      counts(file.getValue());
      for (TestResult result : file.getValue()) {
        testCase(result);
      }
      end(1);
    }
    end(0);
    xml.close();
  }

  private void testCase(TestResult result) throws XMLStreamException {
    TestCase test = result.test();
    start(2, "testcase", test.name());
    attribute("classname", test.file());

    if (!result.passed()) {
      xml.writeStartElement("failure");
      attribute("message", result.explanation().get(0));
      xml.writeCharacters(legal(String.join("\n", result.explanation())));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void counts(List<TestResult> results) throws XMLStreamException {
    attribute("tests", results.size());
    attribute("failures", results.stream().filter(result -> !result.passed()).count());
    attribute("errors", 0);
  }

  private void start(int depth, String element, String name) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
    attribute("name", name);
  }

  private void end(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, legal(value.toString()));
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("\uFFFD");
  }
}
