package org.s5workbench.stl.internal;

import com.google.inject.Inject;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.s5workbench.stl.internal.syntax.ListingParser;
import org.s5workbench.stl.internal.syntax.TokenValues;
import org.s5workbench.stl.internal.validation.StlValidator;
import org.s5workbench.stl.model.ListingResource;
import org.s5workbench.stl.model.ProblemValidator;

/** Guice bindings of the language. */
public class StlRuntimeModule extends AbstractStlRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return ListingParser.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return ListingResource.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return ResolverServices.class;
  }

  @Override
  public Class<? extends ILinkingService> bindILinkingService() {
    return ResolverServices.class;
  }

  @Override
  @SingletonBinding(eager = true)
  public Class<? extends StlValidator> bindStlValidator() {
    return Validator.class;
  }

  /** Registers the check's problems in the place of declared rules. */
  public static class Validator extends StlValidator {
    @Inject
    @Override
    public void register(EValidatorRegistrar registrar) {
      ProblemValidator.register();
    }
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return TokenValues.class;
  }
}
