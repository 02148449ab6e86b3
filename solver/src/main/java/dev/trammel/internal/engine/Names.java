package dev.trammel.internal.engine;

import dev.trammel.Options;
import dev.trammel.internal.language.Spelling;
import dev.trammel.internal.model.Element;
import dev.trammel.internal.model.Model;
import dev.trammel.internal.model.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Looks up what a caller names, and complains helpfully. */
final class Names {
    private Names() {}

    static Quantity param(Model model, String name) {
        Quantity quantity = model.quantity(name);
        if (quantity == null || !quantity.isParam()) {
            throw unknown(
                    "param",
                    name,
                    model.quantities().stream()
                            .filter(Quantity::isParam)
                            .map(Quantity::name)
                            .toList());
        }
        return quantity;
    }

    static Quantity quantity(Model model, String name) {
        Quantity quantity = model.quantity(name);
        if (quantity == null) {
            throw unknown(
                    "param or unknown",
                    name,
                    model.quantities().stream().map(Quantity::name).toList());
        }
        return quantity;
    }

    static <T extends Element> T element(Model model, String name, Class<T> type, String what) {
        Element element = model.element(name);
        if (!type.isInstance(element)) {
            throw unknown(
                    what,
                    name,
                    model.elements().stream()
                            .filter(type::isInstance)
                            .map(Element::name)
                            .toList());
        }
        return type.cast(element);
    }

    static Element.Point point(Model model, String name) {
        return element(model, name, Element.Point.class, "point");
    }

    static List<String> all(Model model) {
        return Stream.concat(
                        model.elements().stream().map(Element::name),
                        model.quantities().stream().map(Quantity::name))
                .toList();
    }

    static IllegalArgumentException unknown(String what, String name, List<String> known) {
        String near = Spelling.nearest(name, known);
        return new IllegalArgumentException(
                "there is no " + what + " named " + name + (near == null ? "" : "; did you mean " + near + "?"));
    }

    /** The values that options give, by the id of their param. */
    static Map<Integer, Double> values(Model model, Options options) {
        Map<Integer, Double> values = new HashMap<>();
        options.values().forEach((name, value) -> values.put(param(model, name).id(), value));
        return values;
    }
}
