package io.identityledger.app.scim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.node.ObjectNode;

/** An edit to a multi-valued attribute. */
final class ListEdit {
    private final Edit edit;
    private final ObjectNode resource;
    private final Attribute list;
    private final List<ObjectNode> items;

    ListEdit(Edit edit, ObjectNode resource) {
        this.edit = edit;
        this.resource = resource;
        this.list = edit.path().steps().get(0);
        this.items = resource.path(list.name())
                .valueStream()
                .map(ObjectNode.class::cast)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    void apply() {
        boolean whole = edit.path().selector() == null && edit.path().steps().size() == 1;
        List<ObjectNode> touched = whole ? editWhole() : editSelected();
        // At most one item is primary, so the one just set takes that from the others.
        touched.stream()
                .filter(item -> item.path("primary").asBoolean(false))
                .findFirst()
                .ifPresent(primary -> items.stream()
                        .filter(item ->
                                !touched.contains(item) && item.path("primary").asBoolean(false))
                        .forEach(item -> item.put("primary", false)));
        resource.putArray(list.name()).addAll(items);
    }

    private List<ObjectNode> editWhole() {
        List<ObjectNode> given = list.normalise(edit.value())
                .valueStream()
                .map(ObjectNode.class::cast)
                .toList();
        if (edit.op() == Edit.Op.REMOVE) {
            items.removeIf(item -> edit.value().isMissingNode()
                    || given.stream()
                            .anyMatch(gone -> gone.has("value")
                                    ? gone.get("value").equals(item.get("value"))
                                    : gone.equals(item)));
            return List.of();
        }
        if (edit.op() == Edit.Op.REPLACE) {
            items.clear();
            items.addAll(given);
            return given;
        }
        return given.stream().map(this::add).toList();
    }

    private ObjectNode add(ObjectNode added) {
        for (ObjectNode item : items) {
            if (item.equals(added)
                    || (added.has("value")
                            && added.get("value").equals(item.get("value"))
                            && added.path("type").equals(item.path("type")))) {
                return item.setAll(added);
            }
        }
        items.add(added);
        return added;
    }

    private List<ObjectNode> editSelected() {
        Attribute part = edit.path().steps().size() > 1 ? edit.path().last() : null;
        List<ObjectNode> selected = items.stream().filter(edit::selects).toList();
        if (edit.op() == Edit.Op.REMOVE) {
            selected.forEach(part == null ? items::remove : item -> item.remove(part.name()));
            return List.of();
        }
        if (selected.isEmpty()) {
            selected = List.of(edit.selectedItem()
                    .orElseThrow(() ->
                            Scim.invalid("noTarget", "No item of " + list.name() + " matches the path's filter")));
            items.addAll(selected);
        }
        for (ObjectNode item : selected) {
            if (part != null) {
                Scim.set(item, part.name(), part.normalise(edit.value()));
            } else {
                list.normaliseOne(edit.value().isArray() ? edit.value().path(0) : edit.value())
                        .forEachEntry(item::set);
            }
        }
        return selected;
    }
}
