#include "core/importing/roads/LineReader.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Transformer.h"
#include "core/formats/text/Durations.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Words.h"
#include "core/network/building/StableHash.h"

#include <algorithm>

namespace roadmend {
namespace {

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

std::string labelIn(const OGRFeature& feature, int column)
{
    std::string text = textOf(feature, column);
    return text == "0" || text == "nan" || text == "None" || text == "NULL" ? std::string() : text;
}

std::optional<double> measureIn(const OGRFeature& feature, int column)
{
    if (const std::optional<double> number = numberOf(feature, column))
        return number;
    return hasValue(feature, column) ? parseMeasure(QString::fromStdString(textOf(feature, column))) : std::nullopt;
}

/// Never 0, which stands for no id.
std::uint64_t nodeIdIn(const OGRFeature& feature, int column)
{
    const std::string id = labelIn(feature, column);
    return id.empty() ? 0 : std::hash<std::string>{}(id) | 1U;
}

} // namespace

class LineReader::Columns {
public:
    Columns(const RoadLayer& read, bool wantsM)
        : layer(*read.layer),
          duration(indexOfName(read.sample.table.header, "duration")),
          readsM(wantsM && layer.hasMeasures() && read.fieldName(RoadField::FromKm).isEmpty())
    {
        for (int use = 0; use < roadFieldCount; ++use)
            m_columns[use] = indexOfName(read.sample.table.header, read.fieldName(static_cast<RoadField>(use)));
    }

    int operator[](RoadField use) const { return m_columns[static_cast<int>(use)]; }

    const VectorLayer& layer;
    const int duration;
    const bool readsM;

private:
    std::array<int, roadFieldCount> m_columns{};
};

bool LineReader::saysYes(const std::string& value)
{
    const auto [entry, isNew] = m_yeses.try_emplace(value);
    if (isNew)
        entry->second = !meansNothing(QString::fromStdString(value)) && !Phrase(QString::fromStdString(value)).is("no");
    return entry->second;
}

LineTraits LineReader::traitsOf(const OGRFeature& feature, const Columns& columns)
{
    if (m_source.takenAsItIs())
        return {};
    const auto level = [&](RoadField use, double otherwise) {
        return static_cast<std::int8_t>(std::clamp(numberOf(feature, columns[use]).value_or(otherwise), -99.0, 99.0));
    };
    const auto isMarked = [&](RoadField use) {
        return hasValue(feature, columns[use]) && saysYes(textOf(feature, columns[use]));
    };
    std::int8_t start = level(RoadField::Level, 0);
    if (start == 0 && columns[RoadField::EndLevel] < 0)
        start = static_cast<std::int8_t>(isMarked(RoadField::Bridge) ? 1 : isMarked(RoadField::Tunnel) ? -1 : 0);
    LineTraits traits{start,
                      level(RoadField::EndLevel, start),
                      false,
                      columns.layer.isOpenStreetMap,
                      nodeIdIn(feature, columns[RoadField::StartNode]),
                      nodeIdIn(feature, columns[RoadField::EndNode])};
    if (traits.startNode == 0 || traits.endNode == 0)
        traits.startNode = traits.endNode = 0;
    return traits;
}

LinePace LineReader::paceOf(const OGRFeature& feature, const Columns& columns, const ClassMeaning& meaning)
{
    const auto [entry, isNew] = m_speeds.try_emplace(textOf(feature, columns[RoadField::Speed]));
    SpeedReading& own = entry->second;
    if (isNew)
        own = readSpeed(QString::fromStdString(entry->first), m_source);
    for (auto code = own.codes.cbegin(); code != own.codes.cend(); ++code) {
        RoadFacts::Value& tally = m_facts.speedCodes[code.key()];
        tally = {tally.lines + 1, code.value()};
    }
    LinePace pace{numberOf(feature, columns[RoadField::Time]).value_or(-1),
                  static_cast<float>(own.speed.value_or(meaning.speed)), own.speed.has_value(), own.speed && own.isBare,
                  meaning.kind > WayKind::AnyRoad};
    // Crews drive both ways in one time. A one-way street has no time, or an absurd one, against its direction.
    if (const double back = numberOf(feature, columns[RoadField::BackTime]).value_or(-1); back > 0) {
        const auto [lower, higher] = std::minmax({pace.time, back});
        pace.time = lower <= 0 ? higher : higher > 10 * lower ? lower : (lower + higher) / 2;
    }
    if (meaning.roadClass == RoadClass::Ferry) {
        const double seconds = parseDuration(QString::fromStdString(textOf(feature, columns.duration)), 60).value_or(0);
        pace.crossingSeconds = seconds > 0 && seconds < limits::seconds ? static_cast<float>(seconds) : 0;
    }
    return pace;
}

void LineReader::noteSampleText(const std::string& text)
{
    constexpr int enough = 6;
    if (m_facts.sampleTexts.size() < enough &&
        std::ranges::any_of(text, [](char byte) { return (byte & 0x80) != 0; }) &&
        !m_facts.sampleTexts.contains(QString::fromStdString(text)))
        m_facts.sampleTexts.append(QString::fromStdString(text));
}

bool LineReader::addLine(std::vector<Point>& line, std::span<const double> measures, const Link& link,
                         const QString& path)
{
    for (Point& point : line) {
        if (!isFinite(point) || std::max(std::abs(point.x), std::abs(point.y)) > limits::coordinate)
            throwDamaged(path, FileText::tr("a line has a coordinate of %1, %2").arg(point.x).arg(point.y));
        point = turned(point, m_source.axes.value_or(Axes::AsStored));
    }
    std::vector<double> kept;
    for (std::size_t at = 0; at < line.size() && measures.size() == line.size(); ++at)
        if (at == 0 || line[at] != line[at - 1])
            kept.push_back(measures[at]);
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
    if (kept.size() == line.size()) {
        lines.kilometres.resize(lines.data.vertices.size(), std::nan(""));
        lines.kilometres.insert(lines.kilometres.end(), kept.begin(), kept.end());
    }
    lines.data.addLink(link, line);
    m_positionHashes.push_back(hashOfPosition(line));
    return true;
}

/// Over the lines of one feature, by length.
void LineReader::spreadMeasures(int firstLine, double from, double to, double wholeLength)
{
    lines.kilometres.resize(lines.data.firstVertex[firstLine], std::nan(""));
    double passed = 0;
    for (int part = firstLine; part < lines.count(); ++part) {
        Point previous = lines.line(part).front();
        for (const Point point : lines.line(part)) {
            passed += distance(std::exchange(previous, point), point);
            lines.kilometres.push_back(std::lerp(from, to, passed / wholeLength));
        }
    }
}

void LineReader::addFeature(const OGRFeature& feature, const Columns& columns, const ClassMeaning& meaning)
{
    const double importance = numberOf(feature, columns[RoadField::Importance]).value_or(0);
    const Link link{.key = textOf(feature, columns[RoadField::Id]),
                    .number = labelIn(feature, columns[RoadField::Number]),
                    .name = labelIn(feature, columns[RoadField::Name]),
                    .roadClass = meaning.roadClass,
                    .importance = static_cast<float>(std::clamp(importance, 0.0, limits::amount))};
    noteSampleText(link.name);
    const int firstLine = lines.count();
    std::vector<Shapes::Line> parts = shapesOf(feature).lines;
    const auto measures = columns.readsM ? measuresOf(feature) : std::vector<std::vector<double>>();
    double wholeLength = 0;
    for (std::size_t part = 0; part < parts.size(); ++part)
        if (addLine(parts[part], part < measures.size() ? measures[part] : std::span<const double>(), link,
                    columns.layer.path))
            wholeLength += polylineLength(parts[part]);
    if (lines.count() == firstLine) {
        ++m_withoutLine;
        return;
    }
    const bool hasParts = lines.count() - firstLine > 1;
    const LinePace pace = paceOf(feature, columns, meaning);
    LineTraits traits = traitsOf(feature, columns);
    if (hasParts)
        traits.startNode = traits.endNode = 0;
    lines.traits.resize(lines.count(), traits);
    for (int part = firstLine; part < lines.count(); ++part) {
        paces.push_back(pace);
        if (hasParts && wholeLength > 0)
            paces.back().time *= polylineLength(lines.line(part)) / wholeLength;
    }
    const std::optional<double> from = measureIn(feature, columns[RoadField::FromKm]);
    if (const std::optional<double> to = measureIn(feature, columns[RoadField::ToKm]); from && to && wholeLength > 0)
        spreadMeasures(firstLine, *from, *to, wholeLength);
    if (link.key.empty())
        m_anyIdMissing = true;
    else
        m_idHashes.push_back(std::hash<std::string>{}(link.key));
}

void LineReader::read(const RoadLayer& layer, const Task& task)
{
    const Columns columns(layer, m_source.kilometresFromM.value_or(true));
    m_filter.startLayer(layer);
    // Growing these by doubling costs a tenth of the time that a million lines take.
    const std::size_t expected = std::min<qint64>(layer.layer->statedCount(), limits::roadLines);
    constexpr std::size_t usualVertices = 8;
    lines.data.links.reserve(expected);
    lines.data.vertices.reserve(usualVertices * expected);
    lines.traits.reserve(expected);
    paces.reserve(expected);
    layer.layer->forEach(m_source.where.value_or(QString()), task, [&](const OGRFeature& feature) {
        if (const std::optional<ClassMeaning> meaning = m_filter.classOf(feature))
            addFeature(feature, columns, *meaning);
    });
    for (const QString& name : m_facts.classes.keys())
        noteSampleText(name.toStdString());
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
    return sentences + m_filter.warnings();
}

} // namespace roadmend
