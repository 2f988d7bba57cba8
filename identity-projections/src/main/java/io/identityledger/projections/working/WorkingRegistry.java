package io.identityledger.projections.working;

import io.identityledger.domain.id.GroupId;
import io.identityledger.domain.id.Id;
import io.identityledger.domain.link.Link;
import io.identityledger.domain.model.Named;
import io.identityledger.domain.model.Registry;
import io.identityledger.projections.directory.Tables;
import io.identityledger.projections.version.Index;
import io.identityledger.projections.version.Ref;
import io.identityledger.projections.version.Table;
import io.identityledger.projections.version.Version;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Answers the domain's questions about one kind of entity from the working directory. */
abstract class WorkingRegistry<S extends Named> implements Registry<S> {

    final WorkingDirectory directory;
    private final Table<S> table;

    WorkingRegistry(WorkingDirectory directory, Table<S> table) {
        this.directory = directory;
        this.table = table;
    }

    @Override
    public Optional<S> find(Id id) {
        return directory.find(table, Ref.to(id)).map(Version::state);
    }

    @Override
    public Optional<S> named(String key) {
        return directory.find(table, new Ref.ByName(key)).map(Version::state);
    }

    /** The links into a group or role whose member is an existing group. */
    final <L extends Link> Stream<GroupId> groupsIn(Table<L> links, Index<L> index, Id container) {
        return directory.table(links).find(index, container.value().toString()).stream()
                .map(link -> new GroupId(link.state().member().id()))
                .filter(this::groupExists);
    }

    final boolean groupExists(GroupId group) {
        return directory.find(Tables.GROUPS, Ref.to(group)).isPresent();
    }

    static <L extends Link> Index<L> groupMembersByContainer() {
        return Index.of(
                "container_id = key::uuid AND member_is_group",
                link -> link.member().isGroup()
                        ? List.of(link.container().value().toString())
                        : List.of());
    }
}
