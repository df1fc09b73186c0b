package org.fdistudio.diagram.plant;

import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;

/** Finds the instance that declares a path. In an SMV model, a declared name may have dots. */
public final class Owners {
  private final Set<Name> instances;

  /** Takes the plant whose paths are asked for. */
  public Owners(Plant plant) {
    instances = plant.instances().stream().map(Instance::name).collect(Collectors.toSet());
  }

  /** Returns the path of the innermost instance above a path. */
  public Name of(Name path) {
    Name owner = ShortNames.owner(path);
    while (!instances.contains(owner) && !owner.equals(Name.ROOT)) {
      owner = ShortNames.owner(owner);
    }
    return owner;
  }

  /** Returns a path as the box of its instance shows it. */
  public String shortName(Name path) {
    return ShortNames.within(of(path), path);
  }
}
