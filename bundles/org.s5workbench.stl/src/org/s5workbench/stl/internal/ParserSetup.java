package org.s5workbench.stl.internal;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;

/**
 * Sets up the parser alone. Wiring the whole language, with linker, serializer and validator, would
 * slow the start of every command, and the compiler uses none of them.
 */
public final class ParserSetup extends StlStandaloneSetup {
  private ParserSetup() {}

  public static IParser parser() {
    return new ParserSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
  }

  @Override
  public Injector createInjector() {
    return Guice.createInjector(ParserSetup::bind);
  }

  private static void bind(Binder binder) {
    var language = new StlRuntimeModule();
    language.configureLanguageName(binder);
    language.configureRuntimeLexer(binder);
    binder.bind(ClassLoader.class).toInstance(language.bindClassLoaderToInstance());
    binder.bind(IParser.class).to(language.bindIParser());
    binder.bind(IValueConverterService.class).to(language.bindIValueConverterService());
    binder.bind(IAntlrTokenFileProvider.class).to(language.bindIAntlrTokenFileProvider());
    binder.bind(ITokenDefProvider.class).to(language.bindITokenDefProvider());
    binder.bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
  }

  /** The compiler needs no resource factory. */
  @Override
  public void register(Injector injector) {}
}
