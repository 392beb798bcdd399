#pragma once

#include <QString>
#include <QStringList>

#include <initializer_list>
#include <span>
#include <vector>

namespace roadmend {

/// A column's name or a cell's text, ready to be looked up in the word lists of resources/words.
/// A meaning is the key of a line there, such as "unit.hours".
class Phrase {
public:
    explicit Phrase(const QString& text);

    /// The length of the longest word of this meaning in the text; 0 when there is none.
    int fit(const char* meaning) const { return match(meaning).letters; }
    bool has(const char* meaning) const { return fit(meaning) > 0; }
    /// A word of this meaning is the whole text.
    bool is(const char* meaning) const { return match(meaning).isWhole; }
    /// The position of the meaning that fits best, the earliest of equals; -1 when none does.
    int best(std::span<const char* const> meanings) const;

    /// Folded, and split at punctuation, capitals and digits.
    QStringList words() const;

private:
    struct Match {
        int letters = 0;
        bool isWhole = false;
    };

    Match match(const char* meaning) const;

    QString m_letters;
    /// For each position in the letters and the one past them, whether a word begins or ends there.
    std::vector<bool> m_isEdge;
};

/// The name that is such a word, or else the one in which such a word leaves least over; empty for none.
QString nameMeaning(const QStringList& names, const char* meaning);
/// All the names with such a word, in that order.
QStringList namesMeaning(const QStringList& names, const char* meaning);

} // namespace roadmend
