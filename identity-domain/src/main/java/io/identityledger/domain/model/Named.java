package io.identityledger.domain.model;

/** An entity that can be found by a name that is unique among its kind. */
public interface Named extends Entity {

    /** Empty when the name is withheld. */
    String nameKey();
}
