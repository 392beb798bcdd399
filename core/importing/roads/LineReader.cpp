#include "core/importing/roads/LineReader.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Transformer.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/vector/VectorFile.h"
#include "core/network/building/StableHash.h"

namespace roadmend {
namespace {

bool saysYes(const std::string& value)
{
    static const QStringList no{"0", "no", "n", "f", "false", "ne", "nie", "nein", "non"};
    if (value.empty())
        return false;
    const QString text = QString::fromStdString(value);
    return !meansNothing(text) && !no.contains(text, Qt::CaseInsensitive);
}

/// OpenStreetMap's minutes, h:mm or h:mm:ss.
float secondsOfDuration(const std::string& text)
{
    const QStringList parts = QString::fromStdString(text).split(':');
    const float seconds = parts.size() == 1
                              ? 60 * parts[0].toFloat()
                              : 3600 * parts[0].toFloat() + 60 * parts[1].toFloat() + parts.value(2).toFloat();
    return seconds > 0 && seconds < limits::seconds ? seconds : 0;
}

/// The same for a line that is reversed, or saved with fewer decimals.
std::uint64_t hashOfPosition(std::span<const Point> line)
{
    const bool inDegrees = std::abs(line.front().x) <= 360 && std::abs(line.front().y) <= 360;
    const double steps = inDegrees ? 1e5 : 1;
    std::uint64_t sum = 0;
    for (const Point point : {line.front(), line.back(), boundsOf(line).centre()}) {
        StableHash hash;
        hash.add(std::llround(point.x * steps));
        hash.add(std::llround(point.y * steps));
        sum += hash.value();
    }
    return sum;
}

/// Eight letters that can be read aloud. There is no digit first, so a spreadsheet never takes one for a number.
std::string keyOfHash(std::uint64_t hash)
{
    constexpr std::string_view letters = "abcdefghjkmnpqrstuvwxyz23456789";
    constexpr std::size_t digitCount = 8;
    std::string key;
    for (std::size_t choices = letters.size() - digitCount; key.size() < 8; choices = letters.size()) {
        key += letters[hash % choices];
        hash /= choices;
    }
    return key;
}

class RoadColumns {
public:
    RoadColumns(const RoadSource& source, const QStringList& names) : duration(indexOfName(names, "duration"))
    {
        for (int use = 0; use < roadFieldCount; ++use)
            m_columns[use] = indexOfName(names, source.fieldName(static_cast<RoadField>(use)));
    }

    int operator[](RoadField use) const { return m_columns[static_cast<int>(use)]; }

    LineTraits levelsOf(const OGRFeature& feature) const
    {
        const auto level = [&](RoadField use, double otherwise) {
            return static_cast<std::int8_t>(
                std::clamp(numberOf(feature, (*this)[use]).value_or(otherwise), -99.0, 99.0));
        };
        std::int8_t start = level(RoadField::Level, 0);
        if (start == 0 && (*this)[RoadField::EndLevel] < 0)
            start = static_cast<std::int8_t>(saysYes(textOf(feature, (*this)[RoadField::Bridge]))   ? 1
                                             : saysYes(textOf(feature, (*this)[RoadField::Tunnel])) ? -1
                                                                                                    : 0);
        return {start, level(RoadField::EndLevel, start)};
    }

    const int duration;

private:
    std::array<int, roadFieldCount> m_columns{};
};

std::string labelOf(const OGRFeature& feature, int column)
{
    std::string text = textOf(feature, column);
    return text == "0" || text == "nan" || text == "None" || text == "NULL" ? std::string() : text;
}

} // namespace

const LineReader::KnownClass& LineReader::classOf(const std::string& value, bool isOpenStreetMap)
{
    const auto [entry, isNew] = m_classes.try_emplace(value);
    if (isNew) {
        const QString name = QString::fromStdString(value);
        ClassMeaning meaning = meaningOfClass(name, m_source, isOpenStreetMap);
        if (meaning.speed == 0 && m_source.takenAsItIs() && !m_source.classSpeeds.contains(name))
            meaning.speed = m_source.defaultSpeed;
        entry->second = {meaning, &m_facts.classes[name]};
        entry->second.tally->speed = meaning.speed;
        noteSampleText(value);
    }
    ++entry->second.tally->lines;
    return entry->second;
}

std::optional<double> LineReader::speedOf(const std::string& text)
{
    const auto [entry, isNew] = m_speeds.try_emplace(text);
    SpeedReading& reading = entry->second;
    if (isNew)
        reading = readSpeed(QString::fromStdString(text), m_source);
    for (auto code = reading.codes.cbegin(); code != reading.codes.cend(); ++code) {
        RoadFacts::Value& tally = m_facts.speedCodes[code.key()];
        tally = {tally.lines + 1, code.value()};
    }
    return reading.speed;
}

void LineReader::noteSampleText(const std::string& text)
{
    constexpr int enough = 6;
    if (m_facts.sampleTexts.size() < enough &&
        std::ranges::any_of(text, [](char byte) { return (byte & 0x80) != 0; }) &&
        !m_facts.sampleTexts.contains(QString::fromStdString(text)))
        m_facts.sampleTexts.append(QString::fromStdString(text));
}

bool LineReader::addLine(std::vector<Point>& line, const Link& link, const QString& path)
{
    for (Point& point : line) {
        if (!isFinite(point) || std::max(std::abs(point.x), std::abs(point.y)) > limits::coordinate)
            throwDamaged(path, FileText::tr("a line has a coordinate of %1, %2").arg(point.x).arg(point.y));
        point = turned(point, m_source.axes.value_or(Axes::AsStored));
    }
    line.erase(std::ranges::unique(line).begin(), line.end());
    if (line.size() == 1 && m_source.takenAsItIs())
        line.push_back(line.front());
    if (line.size() < 2)
        return false;
    if (lines.count() >= limits::roadLines || lines.data.vertices.size() + line.size() > limits::vertices)
        throw FileError(
            FileText::tr("%1 has more than the limit of %2 lines or %3 vertices. Cut it down to the region "
                         "of the event, or filter out minor roads.")
                .arg(shownPath(path), QString::number(limits::roadLines), QString::number(limits::vertices)));
    lines.data.addLink(link, line);
    m_positionHashes.push_back(hashOfPosition(line));
    return true;
}

void LineReader::read(const VectorLayer& layer, const Task& task)
{
    const QStringList names = layer.fieldNames();
    const RoadColumns columns(m_source, names);
    const bool isOpenStreetMap = layer.isOpenStreetMap();
    const int carway = isOpenStreetMap ? indexOfName(names, "carway") : -1;
    const bool classesAreOpenStreetMaps = isOpenStreetMap && columns[RoadField::Class] == carway;
    layer.forEach(m_source.where.value_or(QString()), task, [&](const OGRFeature& feature) {
        if (isOpenStreetMap && !hasValue(feature, carway))
            return;
        const ClassMeaning meaning =
            classOf(textOf(feature, columns[RoadField::Class]), classesAreOpenStreetMaps).meaning;
        const bool isFerry = meaning.roadClass == RoadClass::Ferry;
        m_facts.ferryLines += isFerry ? 1 : 0;
        m_notForCars += meaning.speed == 0 ? 1 : 0;
        if (meaning.speed == 0 || (isFerry && !m_source.ferries && !m_source.takenAsItIs()))
            return;

        const double importance = numberOf(feature, columns[RoadField::Importance]).value_or(0);
        const Link link{.key = textOf(feature, columns[RoadField::Id]),
                        .number = labelOf(feature, columns[RoadField::Number]),
                        .name = labelOf(feature, columns[RoadField::Name]),
                        .roadClass = meaning.roadClass,
                        .importance = static_cast<float>(std::clamp(importance, 0.0, limits::amount))};
        noteSampleText(link.name);
        const std::optional<double> speed = speedOf(textOf(feature, columns[RoadField::Speed]));
        const Pace pace{numberOf(feature, columns[RoadField::Time]).value_or(-1),
                        static_cast<float>(speed.value_or(meaning.speed)), speed.has_value(),
                        isFerry ? secondsOfDuration(textOf(feature, columns.duration)) : 0};

        const int firstLine = lines.count();
        double wholeLength = 0;
        for (Shapes::Line& line : shapesOf(feature).lines)
            if (addLine(line, link, layer.path))
                wholeLength += polylineLength(line);
        // The parts of a feature share its time.
        for (int part = firstLine; part < lines.count(); ++part) {
            paces.push_back(pace);
            if (lines.count() - firstLine > 1 && wholeLength > 0)
                paces.back().time *= polylineLength(lines.line(part)) / wholeLength;
        }
        lines.traits.resize(lines.count(), m_source.takenAsItIs() ? LineTraits() : columns.levelsOf(feature));
        if (lines.count() == firstLine) {
            ++m_withoutLine;
        } else if (link.key.empty()) {
            m_anyIdMissing = true;
        } else {
            m_idHashes.push_back(std::hash<std::string>{}(link.key));
        }
    });
}

bool LineReader::idsAreUnique()
{
    std::ranges::sort(m_idHashes);
    return !m_anyIdMissing && std::ranges::adjacent_find(m_idHashes) == m_idHashes.end();
}

void LineReader::useKeysFromPosition(bool forAll)
{
    for (int line = 0; line < lines.count(); ++line)
        if (std::string& key = lines.data.links[line].key; forAll || key.empty())
            key = keyOfHash(m_positionHashes[line]);
}

QStringList LineReader::warnings() const
{
    QStringList sentences;
    if (m_withoutLine > 0)
        sentences.append(
            FileText::tr("%n feature(s) have no line, or one of no length, and are left out.", nullptr, m_withoutLine));
    if (m_notForCars > 0) {
        QStringList classes;
        for (auto entry = m_facts.classes.cbegin(); entry != m_facts.classes.cend(); ++entry)
            if (entry->speed == 0)
                classes.append(entry.key());
        sentences.append(FileText::tr("%n line(s) are left out as not for cars: %1. To use a class, give it a speed.",
                                      nullptr, m_notForCars)
                             .arg(firstFew(classes)));
    }
    if (m_facts.ferryLines > 0 && !m_source.ferries && !m_source.takenAsItIs())
        sentences.append(FileText::tr("%n ferry line(s) are left out. Switch ferries on if crews can use them.",
                                      nullptr, m_facts.ferryLines));
    return sentences;
}

} // namespace roadmend
