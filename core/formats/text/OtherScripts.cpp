#include "core/formats/text/OtherScripts.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace roadmend {
namespace {

struct Script {
    const char* encodings;
    /// Of an alphabet, all its letters, commonest first. Otherwise the signs that are common in names of places.
    const char16_t* common;
    /// For scripts of two bytes a sign: the first bytes of the few thousand that are in daily use.
    int firstLead = 0;
    int lastLead = 0;
};

constexpr std::array scripts{
    Script{"CP1251 KOI8-R CP866 ISO-8859-5", u"оаеинвкрслтмдпуяыгьйбзчхіжшцюёщфїэєъјљњћђџўґ"},
    Script{"CP1253", u"αοιενρτςκλμσπηάυίγόέωδήύχβθφώξζψϊϋΐ"},
    Script{"CP1255", u"יוהתרלבאמנשעדקםכחפןגסצזטךףץ"},
    Script{"CP1256", u"اليمرونبةدعستحقفهشكجصطزأخغضىإثذظءئآؤپچگک"},
    Script{"CP874", u"านอง่้รเบมกัวยลดีหทุสคตะิพแปขชไูืโำจใ็์ึผถฝซศษธณญภฉฟฐฎฏฆฒฬฮฤฯๆ๊๋"},
    Script{"GBK GB18030",
           u"村镇乡县市区路街山河家东西南北大小上下新坪湾寨坝沟庄屯岭口头水石桥龙马王李张杨柳名称人经纬度", 0xb0, 0xd7},
    Script{"CP932", u"町村市区郡県山川田野中大小上下東西南北沢谷原島崎井本木浜岡橋内平高新名称人口緯経度", 0x88, 0x98},
    Script{"EUC-JP", u"町村市区郡県山川田野中大小上下東西南北沢谷原島崎井本木浜岡橋内平高新名称人口緯経度", 0xb0, 0xcf},
    Script{"CP949", u"리동면읍군시구산천곡평대상하신남북서원정송용화내성촌마을양덕월수포장도로길인명위경", 0xb0, 0xc8},
    Script{"BIG5", u"村里鄉鎮縣市區路街山河溪東西南北大小上下新坪灣寮埔坑湖頭水石橋龍安平中興名稱人口經緯度", 0xa4,
           0xc6}};

constexpr double strangerChance = 1e-6;

double logChanceOfAlphabet(const QString& text, const QString& letters)
{
    // Letters of natural languages get rarer at about this rate.
    const double decay = 3.2 / static_cast<double>(letters.size());
    double sum = 0;
    QChar before;
    for (const QChar letter : text) {
        const qsizetype rank = letters.indexOf(letter.toLower());
        sum += letter == ' '            ? 0
               : letter.unicode() < 128 ? std::log(1e-3)
               : rank < 0               ? std::log(strangerChance)
                                        : std::log(decay) - decay * static_cast<double>(rank);
        if (before.isLower() && letter.isUpper())
            sum += std::log(1e-3);
        // Names begin with a capital, which tells CP1251 from KOI8-R and from scripts that have none.
        else if (!before.isLetter() && letter.isLower())
            sum += std::log(0.2);
        before = letter;
    }
    return sum;
}

double logChanceOfSigns(const QByteArray& words, const QString& encoding, const Script& script)
{
    const QString common = QString::fromUtf16(script.common);
    double sum = 0;
    for (qsizetype at = 0; at < words.size(); ++at) {
        const auto lead = static_cast<unsigned char>(words[at]);
        if (lead < 128) {
            sum += lead == ' ' ? 0 : std::log(1e-3);
            continue;
        }
        const QString sign = decodeText(words.mid(at++, 2), encoding);
        const bool isOneSign = sign.size() == 1 && sign[0].unicode() >= 0x3000;
        const bool isKana = isOneSign && sign[0].unicode() < 0x3100 && (encoding == "CP932" || encoding == "EUC-JP");
        sum += std::log(!isOneSign                                            ? strangerChance * strangerChance
                        : common.contains(sign)                               ? 8e-3
                        : isKana                                              ? 2e-3
                        : lead >= script.firstLead && lead <= script.lastLead ? 2e-4
                                                                              : 5e-6);
    }
    return sum;
}

} // namespace

EncodingGuess guessOtherScript(const QByteArray& words)
{
    constexpr qsizetype enough = 1000;
    const qsizetype end = words.lastIndexOf(' ', std::min(enough, words.size() - 1));
    const QByteArray sample = words.left(end > 0 ? end : enough);
    struct Candidate {
        double logChance;
        QString encoding;
        QString text;
    };
    std::vector<Candidate> candidates;
    for (const Script& script : scripts) {
        for (const QString& encoding : QString(script.encodings).split(' ')) {
            const QString text = decodeText(sample, encoding);
            // A byte that the code page lacks is dropped in decoding.
            const double lost = std::log(strangerChance) * static_cast<double>(sample.size() - text.size());
            candidates.push_back({script.firstLead == 0
                                      ? lost + logChanceOfAlphabet(text, QString::fromUtf16(script.common))
                                      : logChanceOfSigns(sample, encoding, script),
                                  encoding, text});
        }
    }
    std::ranges::stable_sort(candidates, std::greater{}, &Candidate::logChance);
    const Candidate& best = candidates.front();
    const auto rival = std::ranges::find_if(candidates, [&](const Candidate& other) {
        return other.text != best.text && other.logChance > best.logChance - std::log(20);
    });
    return {best.encoding, rival == candidates.end() ? QString() : rival->encoding};
}

} // namespace roadmend
