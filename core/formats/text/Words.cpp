#include "core/formats/text/Words.h"

#include "core/formats/text/Names.h"

#include <QDir>
#include <QFile>
#include <QHash>

#include <algorithm>

namespace roadmend {
namespace {

struct ListedWord {
    QString letters;
    bool openStart = false;
    bool openEnd = false;
    bool wholeText = false;
};

using WordLists = QHash<QByteArray, std::vector<ListedWord>>;

WordLists readWordLists()
{
    WordLists lists;
    for (const QFileInfo& entry : QDir(":/words").entryInfoList({"*.txt"})) {
        QFile file(entry.filePath());
        if (!file.open(QIODevice::ReadOnly))
            continue;
        for (const QString& line : QString::fromUtf8(file.readAll()).split('\n', Qt::SkipEmptyParts)) {
            std::vector<ListedWord>& list = lists[line.section(':', 0, 0).toLatin1()];
            for (const QString& item : line.section(':', 1).split(',')) {
                const QString word = item.trimmed();
                if (const QString letters = foldName(word); !letters.isEmpty())
                    list.push_back({letters, word.startsWith('*'), word.endsWith('*'), word.startsWith('=')});
            }
        }
    }
    return lists;
}

const std::vector<ListedWord>& wordsOf(const char* meaning)
{
    static const WordLists lists = readWordLists();
    static const std::vector<ListedWord> nothing;
    const auto found = lists.constFind(QByteArray::fromRawData(meaning, static_cast<qsizetype>(qstrlen(meaning))));
    Q_ASSERT_X(found != lists.cend(), "Phrase", meaning);
    return found == lists.cend() ? nothing : *found;
}

/// Thai, Chinese, Japanese and Korean put no spaces inside a compound.
bool standsAlone(QChar letter)
{
    return letter.unicode() >= 0x2e80 || letter.script() == QChar::Script_Thai;
}

} // namespace

Phrase::Phrase(const QString& text) : m_isEdge{true}
{
    constexpr int longest = 400;
    QChar before = ' ';
    for (const QChar letter : text.left(longest).normalized(QString::NormalizationForm_KC)) {
        if (letter.isMark())
            continue;
        if (!letter.isLetterOrNumber() || standsAlone(letter) || standsAlone(before) ||
            letter.isDigit() != before.isDigit() || (before.isLower() && letter.isUpper()))
            m_isEdge.back() = true;
        m_letters += foldName(letter);
        m_isEdge.resize(m_letters.size() + 1);
        before = letter;
    }
    m_isEdge.back() = true;
}

Phrase::Match Phrase::match(const char* meaning) const
{
    Match best;
    for (const ListedWord& word : wordsOf(meaning)) {
        for (qsizetype at = m_letters.indexOf(word.letters); at >= 0; at = m_letters.indexOf(word.letters, at + 1)) {
            qsizetype first = at;
            qsizetype end = at + word.letters.size();
            while (word.openStart && !m_isEdge[first])
                --first;
            while (word.openEnd && !m_isEdge[end])
                ++end;
            const bool isWhole = first == 0 && end == m_letters.size();
            if (m_isEdge[first] && m_isEdge[end] && (isWhole || !word.wholeText))
                best = {std::max(best.letters, static_cast<int>(word.letters.size())), best.isWhole || isWhole};
        }
    }
    return best;
}

int Phrase::best(std::span<const char* const> meanings) const
{
    int found = -1;
    int most = 0;
    for (int index = 0; index < std::ssize(meanings); ++index) {
        if (const int letters = fit(meanings[index]); letters > most) {
            most = letters;
            found = index;
        }
    }
    return found;
}

QStringList Phrase::words() const
{
    QStringList words;
    for (qsizetype at = 0; at < m_letters.size(); ++at) {
        if (m_isEdge[at])
            words.append(QString());
        words.back() += m_letters[at];
    }
    return words;
}

QStringList namesMeaning(const QStringList& names, const char* meaning)
{
    std::vector<std::pair<qsizetype, qsizetype>> ranked;
    for (qsizetype index = 0; index < names.size(); ++index)
        if (const Phrase phrase(names[index]); phrase.has(meaning))
            ranked.emplace_back(phrase.is(meaning) ? 0 : foldName(names[index]).size() - phrase.fit(meaning), index);
    std::ranges::sort(ranked);
    QStringList found;
    for (const auto& [leftOver, index] : ranked)
        found.append(names[index]);
    return found;
}

QString nameMeaning(const QStringList& names, const char* meaning)
{
    return namesMeaning(names, meaning).value(0);
}

} // namespace roadmend
