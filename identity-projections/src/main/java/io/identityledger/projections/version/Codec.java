package io.identityledger.projections.version;

/** Turns states into text and back. The application supplies it, so this module needs no JSON library. */
public interface Codec {

    String write(Object value);

    <T> T read(String text, Class<T> type);
}
