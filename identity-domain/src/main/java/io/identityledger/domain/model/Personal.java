package io.identityledger.domain.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a value that is stored beside the chain so that it can be forgotten. Readers must cope with its absence. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Personal {

    /** A secret is never shown in an answer or a feed. */
    boolean secret() default false;
}
