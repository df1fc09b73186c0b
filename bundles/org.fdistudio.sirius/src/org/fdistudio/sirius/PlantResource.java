package org.fdistudio.sirius;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.Languages;
import org.fdistudio.lang.names.ModelFiles;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.stack.DeepStack;

/**
 * A plant file as Sirius sees it: a copy of what Xtext parses, whose names are real references.
 * Parsing stays outside Sirius's transactions, and the file is never written.
 */
public final class PlantResource extends ResourceImpl {
  private static final String ROOT = "file";

  private final Map<EObject, EObject> originals = new HashMap<>();
  private final Map<EObject, String> fragments = new HashMap<>();
  private final Map<String, EObject> byFragment = new HashMap<>();
  private ModelResource parsed;
  private Names names;

  private PlantResource(URI uri) {
    super(uri);
  }

  /** Returns an element as it is written, on one line; a missing one is empty. */
  static String text(EObject element) {
    return original(element).map(Nodes::text).orElse("");
  }

  /** Returns what a path refers to, even if that is in imported automata and so in no resource. */
  static Optional<Declaration> meaning(Reference path) {
    return original(path)
        .flatMap(found -> ((PlantResource) path.eResource()).names.target((Reference) found));
  }

  private static Optional<EObject> original(EObject element) {
    return element != null && element.eResource() instanceof PlantResource file
        ? Optional.ofNullable(file.originals.get(element))
        : Optional.empty();
  }

  @Override
  protected void doLoad(InputStream unused, Map<?, ?> options) throws IOException {
    Path path = path();
    ModelFiles files = Languages.files(Map.of());
    ModelResource fresh;
    boolean sound;
    try {
      fresh = files.open(path);
      sound = fresh.syntaxErrors().isEmpty() && fresh.limit().isEmpty();
    } catch (InputException | LimitException e) {
      // The Problems view says why. Here it must not keep the other files' diagrams from opening.
      fresh = files.open(path, "");
      sound = false;
    }
    // Sirius forgets the place of whatever a half-typed text lacks, so the last sound one stays.
    if (sound || parsed == null) {
      parsed = fresh;
      names = files.program(fresh).names();
    }
    getContents().add(DeepStack.call(this::copy));
    // Keeps the Properties view from offering edits that would be lost.
    if (AdapterFactoryEditingDomain.getEditingDomainFor(getContents().get(0))
            instanceof AdapterFactoryEditingDomain domain
        && domain.getResourceToReadOnlyMap() != null) {
      domain.getResourceToReadOnlyMap().put(this, true);
    }
  }

  /** The text is the model, and only a text editor changes it. */
  @Override
  public void save(Map<?, ?> options) {
    setModified(false);
  }

  @Override
  protected void doSave(OutputStream output, Map<?, ?> options) throws IOException {
    output.write(parsed.text().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String getURIFragment(EObject element) {
    String fragment = fragments.get(element);
    return fragment != null ? fragment : super.getURIFragment(element);
  }

  @Override
  public EObject getEObject(String fragment) {
    return byFragment.get(fragment);
  }

  private EObject copy() {
    EcoreUtil.Copier copies = new EcoreUtil.Copier();
    EObject root = copies.copy(parsed.root());
    originals.clear();
    fragments.clear();
    byFragment.clear();
    index(root, ROOT);
    copies.forEach(
        (original, copy) -> {
          originals.put(copy, original);
          if (original instanceof Segment segment) {
            names
                .target(segment)
                .filter(target -> target.eResource() instanceof ModelResource)
                .map(target -> copies.containsKey(target) ? copies.get(target) : proxy(target))
                .ifPresent(target -> ((Segment) copy).setTarget((Declaration) target));
          }
        });
    return root;
  }

  private EObject proxy(Declaration imported) {
    InternalEObject proxy = (InternalEObject) EcoreUtil.create(imported.eClass());
    proxy.eSetProxyURI(uri(ModelResource.of(imported).path()).appendFragment(fragment(imported)));
    return proxy;
  }

  private void index(EObject element, String fragment) {
    fragments.put(element, fragment);
    byFragment.put(fragment, element);
    Map<String, Integer> counts = new HashMap<>();
    for (EObject child : element.eContents()) {
      String type = child.eClass().getName();
      String byPlace = fragment + "/@" + type + "." + counts.merge(type, 1, Integer::sum);
      String byName = child instanceof Declaration named ? fragment(named) : byPlace;
      index(child, byFragment.containsKey(byName) ? byPlace : byName);
    }
  }

  /** Declarations go by name, so that a diagram keeps its subject when lines are added above. */
  private static String fragment(Declaration named) {
    Declaration outer = EcoreUtil2.getContainerOfType(named.eContainer(), Declaration.class);
    return (outer == null ? ROOT : fragment(outer))
        + "/"
        + URLEncoder.encode(String.valueOf(named.getName()), StandardCharsets.UTF_8);
  }

  private Path path() throws IOException {
    IPath location = null;
    if (uri.isFile()) {
      location = IPath.fromOSString(uri.toFileString());
    } else if (uri.isPlatformResource()) {
      IPath inWorkspace = IPath.fromOSString(uri.toPlatformString(true));
      location = ResourcesPlugin.getWorkspace().getRoot().getFile(inWorkspace).getLocation();
    }
    if (location == null) {
      throw new IOException(uri + " is not a local file");
    }
    return location.toPath();
  }

  /** Sirius follows changes only in files that it knows by their place in the workspace. */
  private URI uri(Path file) {
    if (!uri.isPlatformResource()) {
      return URI.createFileURI(file.toString());
    }
    String project = URI.decode(uri.segment(1));
    IFile[] found = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri());
    return Arrays.stream(found)
        .max(Comparator.comparing(next -> next.getProject().getName().equals(project)))
        .map(best -> URI.createPlatformResourceURI(best.getFullPath().toString(), true))
        .orElseGet(() -> URI.createFileURI(file.toString()));
  }

  /** Named in plugin.xml. */
  public static final class Factory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
      return new PlantResource(uri);
    }
  }
}
