#include "core/formats/text/CodePage.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/text/OtherScripts.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cpl_conv.h>
#include <cpl_string.h>
#include <uchardet.h>

#include <array>
#include <memory>

namespace roadmend {
namespace {

const QLatin1String utf8Name("UTF-8");

struct Alphabet {
    const char* encodings;
    const char16_t* letters;
};

/// A few place names are too little for a statistical detector, but in the right code page their accented letters
/// all belong to one language: "Třebíč" is Czech, while no language spells "Tøebíè".
constexpr std::array alphabets{Alphabet{"CP1252 CP850", u"áéíóúüñºª"},
                               Alphabet{"CP1252 CP850", u"äöüßé"},
                               Alphabet{"CP1252 CP850", u"àâçèéêëîïôùûüœ"},
                               Alphabet{"CP1252 CP850", u"áàâãçéêíóôõúºª"},
                               Alphabet{"CP1252", u"àèéìòùäöüâêôçß"},
                               Alphabet{"CP1252", u"àèéíïòóúüçñá·"},
                               Alphabet{"CP1252", u"éëïèöüó"},
                               Alphabet{"CP1252", u"áðéíóúýþæö"},
                               Alphabet{"CP1252", u"åæøäöé"},
                               Alphabet{"CP1250 ISO-8859-2 CP852", u"áäčďéěíĺľňóôöŕřšťúůüýž"},
                               Alphabet{"CP1250 ISO-8859-2 CP852", u"ąćęłńóśźż"},
                               Alphabet{"CP1250 ISO-8859-2 CP852", u"áéíóöőúüű"},
                               Alphabet{"CP1250 ISO-8859-2", u"čćđšž"},
                               Alphabet{"CP1250 ISO-8859-2", u"ăâîşţ"},
                               Alphabet{"CP1254", u"çğıİöşü"},
                               Alphabet{"CP1257", u"āčēģīķļņšūžąęėįųõäöü"}};

QStringList encodingsThatSpellALanguage(const QByteArray& words)
{
    QStringList fitting;
    for (const Alphabet& alphabet : alphabets) {
        const QString letters = QString::fromUtf16(alphabet.letters) + QStringLiteral("°–—‘’„“”«»€\u00a0");
        for (const QString& encoding : QString(alphabet.encodings).split(' ')) {
            const QString text = decodeText(words, encoding);
            // A byte that the code page lacks is dropped in decoding, and counts against it too.
            qsizetype strangers = words.size() - text.size();
            qsizetype accented = strangers;
            for (const QChar letter : text) {
                accented += letter.unicode() > 127 ? 1 : 0;
                strangers +=
                    letter.unicode() > 127 && !letters.contains(letter) && !letters.contains(letter.toLower()) ? 1 : 0;
            }
            if (strangers * 100 <= accented && !fitting.contains(encoding))
                fitting.append(encoding);
        }
    }
    return fitting;
}

QString detectedEncoding(const QByteArray& words)
{
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), words.constData(), words.size());
    uchardet_data_end(detector.get());
    return standardEncodingName(uchardet_get_charset(detector.get()));
}

/// A field of fixed width may cut its last letter in half, so a few faults are allowed.
bool isMostlyUtf8(const QByteArray& words)
{
    const QString text = QString::fromUtf8(words);
    const auto beyondAscii = std::ranges::count_if(text, [](QChar letter) { return letter.unicode() > 127; });
    return text.count(QChar::ReplacementCharacter) * 5 <= beyondAscii;
}

} // namespace

QStringList commonEncodings()
{
    return {utf8Name, "CP1250", "CP1251", "CP1252",     "CP1253",     "CP1254", "CP1256",
            "CP1257", "CP852",  "CP850",  "ISO-8859-1", "ISO-8859-2", "CP1255", "CP1258",
            "CP866",  "KOI8-R", "CP874",  "CP932",      "GBK",        "BIG5",   "CP949"};
}

QString standardEncodingName(const QString& name)
{
    static const QRegularExpression codePage("^(?:ANSI|OEM|WINDOWS|CP|IBM)?[ _-]?(\\d{3,4})$");
    static const QRegularExpression iso("^(?:ISO)?[ _-]?8859[ _-]?(\\d+)$");
    QString standard = name.trimmed().toUpper();
    if (standard == "UTF8" || standard == "65001")
        return utf8Name;
    standard.replace(iso, "ISO-8859-\\1").replace(codePage, "CP\\1");
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    return !standard.isEmpty() && CPLCanRecode("test", qUtf8Printable(standard), CPL_ENC_UTF8) ? standard : QString();
}

QByteArray wordsBeyondAscii(QByteArrayView text)
{
    constexpr qsizetype enough = 20'000;
    const auto isBreak = [](char byte) { return static_cast<unsigned char>(byte) < '@'; };
    QByteArray words;
    for (const auto* at = text.begin(); words.size() < enough;) {
        at = std::find_if(at, text.end(), [](char byte) { return static_cast<unsigned char>(byte) > 127; });
        if (at == text.end())
            break;
        const auto* start = std::find_if(std::reverse_iterator(at), text.rend(), isBreak).base();
        at = std::find_if(at, text.end(), isBreak);
        words.append(start, std::min<qsizetype>(at - start, enough)).append(' ');
    }
    return words;
}

EncodingGuess guessEncoding(const QByteArray& text, const QString& declared)
{
    const QByteArray words = wordsBeyondAscii(text);
    if (isMostlyUtf8(words))
        return {utf8Name};
    // Programs write these two without asking, so only they are doubted.
    const bool isDefault = declared == "CP1252" || declared == "ISO-8859-1";
    if (!declared.isEmpty() && declared != utf8Name && !isDefault)
        return {declared};
    const QStringList fitting = encodingsThatSpellALanguage(words);
    // In Latin script, accented letters stand among plain ones.
    const auto accented = std::ranges::count_if(words, [](char byte) { return (byte & 0x80) != 0; });
    const qsizetype letters = words.size() - words.count(' ');
    if (accented > 2 && 100 * accented > (fitting.isEmpty() ? 45 : 85) * letters)
        return guessOtherScript(words);
    const auto readsWell = [&](const QString& encoding) {
        return std::ranges::any_of(
            fitting, [&](const QString& other) { return decodeText(words, other) == decodeText(words, encoding); });
    };
    if (isDefault && (fitting.isEmpty() || readsWell(declared)))
        return {declared};
    const QString detected = detectedEncoding(words);
    if (detected.isEmpty() || detected == utf8Name || (!fitting.isEmpty() && !fitting.contains(detected)))
        return {fitting.value(0, "CP1252")};
    return {detected};
}

QString settleEncoding(const EncodingGuess& guess, const QString& path, QStringList& warnings)
{
    if (!guess.rival.isEmpty())
        throw OpenQuestion(FileText::tr("The text in %1 could be in the encoding %2 or %3. Choose its encoding.")
                               .arg(shownPath(path), guess.name, guess.rival),
                           "encoding", {guess.name, guess.rival});
    warnings.append(
        FileText::tr("The text in %1 is read as %2, which is a guess. If names look wrong, choose another encoding.")
            .arg(QFileInfo(path).fileName(), guess.name));
    return guess.name;
}

QString decodeText(const QByteArray& text, const QString& encoding)
{
    if (encoding == utf8Name)
        return QString::fromUtf8(text);
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    // Some converters hold a letter back until they see whether an accent follows it.
    const QByteArray ended = text + '\n';
    const std::unique_ptr<char, void (*)(void*)> recoded(
        CPLRecode(ended.constData(), qUtf8Printable(encoding), CPL_ENC_UTF8), VSIFree);
    const QString decoded = QString::fromUtf8(recoded.get());
    return decoded.endsWith('\n') ? decoded.chopped(1) : decoded;
}

} // namespace roadmend
