#include "core/importing/Reading.h"

#include <algorithm>

namespace roadmend {

void Reading::add(const QString& setting, const QString& label, const QString& value, const QStringList& samples)
{
    const auto isSame = [&](const ReadingLine& line) { return line.label == label && line.value == value; };
    if (!value.isEmpty() && std::ranges::none_of(lines, isSame))
        lines.push_back({setting, label, value, samples});
}

void Reading::addColumn(const QString& setting, const QString& label, const Table& table, const QString& column)
{
    constexpr int shown = 3;
    constexpr int longest = 28;
    QStringList samples = table.sample(column);
    samples.removeDuplicates();
    samples = samples.mid(0, shown);
    for (QString& sample : samples)
        if (sample.size() > longest)
            sample = sample.left(longest - 1) + u'…';
    add(setting, label, column, samples);
}

} // namespace roadmend
