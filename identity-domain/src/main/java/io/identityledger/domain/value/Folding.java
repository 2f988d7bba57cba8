package io.identityledger.domain.value;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.text.Normalizer2;
import java.util.Locale;
import java.util.Map;

/** How text is compared. Neither form depends on the default locale. */
public final class Folding {

    private static final Normalizer2 CASE_FOLD = Normalizer2.getNFKCCasefoldInstance();
    private static final Normalizer2 DECOMPOSE = Normalizer2.getNFDInstance();

    /** Letters that people type without their stroke or ligature, though Unicode does not decompose them. */
    private static final Map<Character, String> PLAIN_LETTERS =
            Map.of('ı', "i", 'ø', "o", 'ł', "l", 'đ', "d", 'ð', "d", 'ħ', "h", 'æ', "ae", 'œ', "oe", 'þ', "th");

    private Folding() {}

    /**
     * The form in which two names are the same name: Unicode's NFKC_Casefold, less any outer space that it uncovers.
     */
    public static String key(String text) {
        return (isAscii(text) ? text.toLowerCase(Locale.ROOT) : CASE_FOLD.normalize(text)).strip();
    }

    /** The looser form for searching, which also drops accents. */
    public static String searchable(String text) {
        if (isAscii(text)) {
            return key(text);
        }
        StringBuilder plain = new StringBuilder(text.length());
        String decomposed = DECOMPOSE.normalize(key(text));
        for (int i = 0; i < decomposed.length(); i++) {
            char c = decomposed.charAt(i);
            if (c < 0x80) {
                plain.append(c);
            } else if (UCharacter.getType(c) != UCharacterCategory.NON_SPACING_MARK) {
                plain.append(PLAIN_LETTERS.getOrDefault(c, String.valueOf(c)));
            }
        }
        return plain.toString();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
