package org.fdistudio.lang.plant.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.Nodes;

/** Gives Xtext's linker and services the scopes that {@link Names} works out. */
public class PlantScopeProvider extends AbstractPlantScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    Names names = Program.of(context.eResource()).names();
    return new AbstractScope(IScope.NULLSCOPE, false) {
      @Override
      protected Iterable<IEObjectDescription> getAllLocalElements() {
        List<Declaration> found =
            context instanceof Segment segment
                ? names.candidates(segment)
                : names.visible(context, Role.VALUE);
        return found.stream().map(PlantScopeProvider::describe).toList();
      }

      @Override
      protected IEObjectDescription getSingleLocalElementByName(QualifiedName name) {
        if (context instanceof Segment segment
            && name.equals(QualifiedName.create(Nodes.name(segment)))) {
          return names.target(segment).map(PlantScopeProvider::describe).orElse(null);
        }
        return super.getSingleLocalElementByName(name);
      }
    };
  }

  private static IEObjectDescription describe(Declaration declaration) {
    return EObjectDescription.create(QualifiedName.create(declaration.getName()), declaration);
  }
}
