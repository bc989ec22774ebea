"""Made-up entries of registers and letter heads: names, dates, sums and abbreviations.

Running text has few of them. In an entry, the letters that follow ``^`` are written raised.
"""

import re
from collections.abc import Sequence

from numpy.random import Generator

RAISED = re.compile(r"\^([^\W\d_]+)")
STOP_BENEATH = 0.6  # how often a full stop stands under raised letters, not after them
STACKED = 0.45  # how often the ending of a number stands over it

_MONTHS = {
    "en": "January February March April May June July August September October November December "
    "Jan^y Feb^y Aug^t Sep^t Oct^r Nov^r Dec^r",
    "fr": "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "de": "Januar Jänner Februar März April Mai May Juni Juny Juli July August September Oktober "
    "October November Dezember December Jan. Febr. Aug. Sept. Okt. Oct. Nov. Dez. Dec.",
    "es": "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre",
    "it": "Gennaio Febbraio Marzo Aprile Maggio Giugno Luglio Agosto Settembre Ottobre Dicembre",
}
_ORDINALS = {
    "en": "^th ^th ^th. ^th. th",
    "fr": "^er ^e",
    "de": ". . . ^ten ten",
    "it": "°",
}
_TITLES = {
    "en": "Mr. Mr. M^r. Mrs. M^rs. Miss Dr. D^r. Sir Capt. Cap^t. Col. Lieut. Rev^d. Gen^l. My St.",
    "fr": "M. M^r M^me M^lle M^e S^t S^te V^ve Monsieur Madame",
    "de": "Herr Hr. Frau Dr. Prof. St. Joh. Jos. Jgfr.",
    "es": "D. D^n D^a Sr. S^r Sra. Don Doña",
    "it": "Sig. Sig^r Sig.^re Ill.^mo Ill.^ma Rev.^mo Dev.^mo Ecc.^za V.S. Mons.^r P. D.",
}
_ABBREVIATIONS = {
    "en": "&c. &c. &c N.B. P.S. viz. Esq. Esq^r. No. N^o. inst. ult^o Ob^t. Serv^t. Y^rs. W^m. Co.",
    "fr": "&c. etc. N° f° P.S. fr. rue",
    "de": "&c. etc. No. N^ro u. z.B. u.s.w.",
    "es": "&c. etc. N° P.D. Ud. q^e",
    "it": "&c. ecc. N° P.S. S. V.E. d^o q^to",
}
_GERMAN_FORENAMES = """Adam Agathe Agnes Albert Alois Aloisia Andreas Anna Anton Apollonia August
Auguste Balthasar Barbara Bartholomäus Benedikt Bernhard Bertha Carl Caspar Catharina Cäcilia
Christian Christiane Christina Christoph Conrad Creszenz Daniel Dorothea Eduard Elisabeth Elise
Emil Emma Ernst Eva Ferdinand Franz Franziska Friederike Friedrich Georg Gertrud Gottfried Gottlieb
Gustav Hedwig Heinrich Helena Henriette Hermann Ignaz Jacob Jakob Johann Johanna Johannes Josef
Josepha Joseph Juliana Julius Karl Karolina Kaspar Katharina Klara Konrad Kunigunde Leonhard
Leopold Lorenz Louise Ludwig Magdalena Margaretha Maria Marie Martha Martin Mathias Mathilde
Matthäus Max Michael Nikolaus Otto Ottilie Paul Pauline Peter Philipp Regina Rosa Rosina Rudolf
Sebastian Simon Sophie Stephan Susanna Therese Theresia Thomas Ulrich Ursula Valentin Veronika
Viktoria Walburga Wilhelm Wilhelmine Wolfgang Xaver Zacharias"""
_GERMAN_STEMS = """Alt Angerer Bach Bauer Baum Beck Berg Brand Braun Brunn Buch Dorn Eber Eck Eich
Engel Feld Fisch Frank Fuchs Graf Grub Hart Haus Hof Hoff Holz Hub Jäg Jung Kell Kirch Klein Koch
Lang Lehn Lind Mai Mey Moos Mühl Müll Neu Nieder Ober Pfeif Reit Richt Ried Rosen Schmid Schmidt
Schneid Schul Schwarz Stadl Stein Thal Unter Vogel Wag Wald Web Weiß Wies Wimm Wint Wolf Zell
Zimm"""
_GERMAN_ENDINGS = "er er er ner ler inger mann meier mayer berger bauer huber hofer"
_GERMAN_PLACES = "bach berg dorf heim hausen hofen ing ingen kirchen feld au burg stadt reuth"
_GERMAN_TERMS = """ledig verheirathet verehelicht Wittwe Wittwer ehelich unehelich geboren geb.
getauft gestorben begraben beerdigt getraut katholisch kath. evangelisch ev. lutherisch Sohn
Tochter Kind Knabe Mädchen Vater Mutter Eltern Ehefrau Eheweib Pathe Pathin Zeugen Hebamme Pfarrer
Kaplan Cooperator Pastor Arzt Bauer Bäuerin Bürger Taglöhner Häusler Inwohner Söldner Müller
Schmied Weber Wirth Bäcker Metzger Schneider Schuhmacher Maurer Zimmermann Lehrer Kaufmann Knecht
Magd Dienstmagd Bauerssohn Bauerstochter Pfarrei Gemeinde Landgericht Amt Kreis daselbst dahier
allhier derselbe ditto idem Abzehrung Altersschwäche Wassersucht Schlagfluß Fieber Lungensucht
Krämpfe Fraisen Schwäche Name Stand Religion Wohnort Alter Tag Monat Jahr Bemerkungen Summa
Einnahme Ausgabe"""
_GERMAN_HOURS = "früh Morgens Vormittags Mittags Nachmittags Abends Nachts"
_GERMAN_UNITS = "Jahre Jahr Monate Wochen Tage Stunden fl. kr. Thlr. Mark"


def entry(rng: Generator, language: str, names: Sequence[str]) -> str:
    """``names`` are words of the language that begin with a capital."""

    def name() -> str:
        return names[int(rng.integers(len(names)))]

    if language == "de" and rng.random() < 0.6:
        return german_entry(rng)
    match rng.integers(7):
        case 0 | 1:
            return " ".join(figures(rng) for _ in range(rng.integers(1, 3)))
        case 2:
            return _date(rng, language)
        case 3:
            return f"{_one(rng, _TITLES[language])} {name()}"
        case 4:
            return f"{name()[0]}. {name()[0]}. {name()}"
        case 5:
            return _one(rng, _ABBREVIATIONS[language])
    return " ".join(name() for _ in range(rng.integers(1, 4)))


def figures(rng: Generator) -> str:
    day, month, year = rng.integers(1, 32), rng.integers(1, 13), rng.integers(1600, 2040)
    number = rng.integers(10 ** int(rng.integers(1, 6)))
    forms = [f"{year}", f"{day}", f"{number}", f"{number:,}", f"{day}/{month}/{year}", f"{day}."]
    forms += [f"{rng.choice(list('£$€#§'))}{number}", f"{number}.{day:02}", f"{day}%", f"({day})"]
    forms += [f"{day}", f"{number}", f"{rng.integers(1000)}", f"{month}:{day:02}"]
    return forms[rng.integers(len(forms))]


def ordinal(rng: Generator, language: str) -> str:
    """A day of the month. In English it has the ending that suits it."""
    day, ending = int(rng.integers(1, 32)), _one(rng, _ORDINALS.get(language, ""))
    if language == "en" and day % 10 in (1, 2, 3) and day // 10 != 1:
        ending = ending.replace("th", _one(rng, ("st", "nd d", "rd d")[day % 10 - 1]))
    return f"{day}{ending}"


def _date(rng: Generator, language: str) -> str:
    day = ordinal(rng, language) if rng.random() < 0.7 else f"{rng.integers(1, 32)}"
    month = _one(rng, _MONTHS[language])
    date = f"{month} {day}" if language == "en" and rng.random() < 0.5 else f"{day} {month}"
    return f"{date} {rng.integers(1650, 1960)}" if rng.random() < 0.5 else date


def german_entry(rng: Generator) -> str:
    forename, stem = _one(rng, _GERMAN_FORENAMES), _one(rng, _GERMAN_STEMS)
    surname, place = stem + _one(rng, _GERMAN_ENDINGS), stem + _one(rng, _GERMAN_PLACES)
    term, count = _one(rng, _GERMAN_TERMS), rng.integers(1, 13)
    forms = [forename, f"{forename} {surname}", f"{forename} {surname}", place, term, term]
    forms += [f"{term} {_one(rng, 'in von zu')} {place}", f"{term} {_one(rng, _GERMAN_TERMS)}"]
    forms += [f"{count} Uhr {_one(rng, _GERMAN_HOURS)}", f"{count} {_one(rng, _GERMAN_UNITS)}"]
    forms += [f"{_one(rng, 'den am')} {_date(rng, 'de')}", _date(rng, "de")]
    return forms[rng.integers(len(forms))]


def _one(rng: Generator, words: str) -> str:
    choices = words.split() or [""]
    return choices[rng.integers(len(choices))]
