#include "core/importing/roads/RoadReader.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/geo/Transformer.h"
#include "core/formats/vector/VectorFile.h"
#include "core/importing/roads/FieldGuess.h"
#include "core/importing/roads/Measures.h"
#include "core/importing/roads/NodeIds.h"
#include "core/importing/roads/PostReader.h"
#include "core/importing/roads/TravelTimes.h"
#include "core/network/building/NetworkBuilder.h"

#include <QFileInfo>

#include <future>

namespace roadmend {
namespace {

/// The vertices of one file, as positions in the list of all.
struct FileVertices {
    QString path;
    QString wkt;
    std::size_t first = 0;
    std::size_t count = 0;
    int layer = 0;
    int firstLine = 0;
    int lineCount = 0;
};

void transformOnAllCores(std::span<Point> points, const QString& fromWkt, const QString& toWkt, Point sample,
                         const Task& task)
{
    constexpr std::size_t batch = 50'000;
    std::atomic<std::size_t> next = 0;
    const auto work = [&](const Task& reporting) {
        const Transformer transformer(fromWkt, toWkt, sample);
        for (std::size_t first = next.fetch_add(batch); first < points.size(); first = next.fetch_add(batch)) {
            reporting.report(static_cast<double>(first) / static_cast<double>(points.size()));
            transformer.forward(points.subspan(first, std::min(batch, points.size() - first)));
        }
    };
    std::vector<std::future<void>> others;
    while (others.size() + 1 < std::min<std::size_t>(std::thread::hardware_concurrency(), points.size() / batch))
        others.push_back(std::async(std::launch::async, work, Task{task.stop}));
    work(task);
    for (std::future<void>& other : others)
        other.get();
}

class RoadImport {
public:
    RoadImport(const RoadSource& source, RoadFacts& facts) : m_given(source), m_source(source), m_facts(facts) {}

    Roads run(const Task& task)
    {
        readLines(task.stage(0, 0.35));
        settleCrs();
        project(task.stage(0.35, 0.5));
        settleTimes();
        settleNodeIds();
        settleKilometres();
        keepFields(m_layers, m_source);
        m_warnings += setTravelTimes(m_lines.data.links, m_paces, m_source, m_facts);
        addHandJoins();
        const BuildingRules rules{m_source.junctions, *m_source.snapMetres, m_source.chain, isUsed(RoadField::EndLevel),
                                  isUsed(RoadField::Id)};
        BuiltNetwork built = buildNetwork(std::move(m_lines), rules, task.stage(0.5, 0.98));
        if (built.network->linkCount() == 0)
            throw FileError(
                FileText::tr("All the lines of %1 are shorter than the tolerance. Check its coordinate system.")
                    .arg(firstPath()));
        describe(built);
        Roads roads{nullptr,    built.network, m_projection, std::make_shared<NetworkCheck>(std::move(built.check)),
                    m_warnings, reading()};
        addKilometres(built, roads, task.stage(0.98, 1));
        roads.source = std::make_shared<RoadSource>(m_source);
        task.report(1);
        return roads;
    }

private:
    QString firstPath() const { return shownPath(m_source.files.front().path); }
    std::span<Point> verticesOf(const FileVertices& file)
    {
        return std::span(m_lines.data.vertices).subspan(file.first, file.count);
    }

    bool isUsed(RoadField use) const
    {
        return std::ranges::any_of(m_layers, [&](const RoadLayer& layer) { return !layer.fieldName(use).isEmpty(); });
    }
    bool isGiven(RoadField use) const { return !m_given.fieldName(use).isEmpty(); }
    void giveUp(std::initializer_list<RoadField> uses)
    {
        for (RoadLayer& layer : m_layers)
            for (const RoadField use : uses)
                layer.fields[static_cast<int>(use)] = QString();
    }

    void readLines(const Task& task)
    {
        m_layers = openRoadLayers(m_source, m_facts, m_warnings, task.stage(0, 0.3));
        m_facts.guessed = m_source;
        keepFields(m_layers, m_facts.guessed);
        if (!m_source.snapMetres)
            m_source.snapMetres =
                std::ranges::all_of(m_layers, [](const RoadLayer& layer) { return layer.layer->isOpenStreetMap; }) ? 0
                                                                                                                   : 1;

        LineReader reader(m_source, m_facts);
        const auto count = static_cast<double>(m_layers.size());
        for (int index = 0; index < std::ssize(m_layers); ++index) {
            const VectorLayer& layer = *m_layers[index].layer;
            const std::size_t first = reader.lines.data.vertices.size();
            const int firstLine = reader.lines.count();
            reader.read(m_layers[index], task.stage(0.3 + 0.7 * index / count, 0.3 + 0.7 * (index + 1) / count));
            if (const std::size_t added = reader.lines.data.vertices.size() - first; added > 0)
                m_files.push_back(
                    {layer.path, layer.wkt(), first, added, index, firstLine, reader.lines.count() - firstLine});
            else
                m_warnings.append(FileText::tr("%1 has no roads in it.").arg(QFileInfo(layer.path).fileName()));
        }
        if (m_files.empty())
            throw FileError(m_source.where.value_or(QString()).isEmpty()
                                ? FileText::tr("%1 has no road lines in it. Choose a layer of roads. %2")
                                      .arg(firstPath(), reader.warnings().join(' '))
                                      .trimmed()
                                : FileText::tr("No road in %1 meets the filter “%2”. Change the filter.")
                                      .arg(firstPath(), *m_source.where));
        m_warnings += reader.warnings();
        settleKeys(reader);
        m_lines = std::move(reader.lines);
        m_paces = std::move(reader.paces);
    }

    void settleKeys(LineReader& reader)
    {
        if (isUsed(RoadField::Id) && !reader.idsAreUnique()) {
            if (!isGiven(RoadField::Id))
                giveUp({RoadField::Id});
            else
                m_warnings.append(
                    FileText::tr("Some ids in “%1” are missing or repeated, so those links get ids of their own.")
                        .arg(m_given.fieldName(RoadField::Id)));
        }
        reader.useKeysFromPosition(!isUsed(RoadField::Id));
    }

    /// Turns the paces' times into seconds. A field that was not named has the unit that its values imply.
    void settleTimes()
    {
        for (const FileVertices& file : m_files) {
            RoadLayer& layer = m_layers[file.layer];
            const QString field = layer.fieldName(RoadField::Time);
            const std::span<LinePace> paces = std::span(m_paces).subspan(file.firstLine, file.lineCount);
            std::optional<TimeUnit> unit = m_source.timeUnit;
            if (!field.isEmpty() && field != m_given.fieldName(RoadField::Time))
                unit = judgeTimeUnit(std::span(m_lines.data.links).subspan(file.firstLine, file.lineCount), paces);
            if (!unit) {
                m_warnings.append(
                    FileText::tr(
                        "“%1” is not taken for travel times: in no unit does it give most roads a likely speed.")
                        .arg(field));
                layer.fields[static_cast<int>(RoadField::Time)] = layer.fields[static_cast<int>(RoadField::BackTime)] =
                    QString();
            } else if (file.layer == 0) {
                m_source.timeUnit = *unit;
            }
            for (LinePace& pace : paces)
                pace.time = unit && !field.isEmpty() ? pace.time * secondsPer(*unit) : -1;
        }
        const auto withSpeeds = std::ranges::find_if(
            m_layers, [](const RoadLayer& layer) { return !layer.fieldName(RoadField::Speed).isEmpty(); });
        if (withSpeeds != m_layers.end())
            settleSpeedUnit(m_paces, m_source, withSpeeds->fieldName(RoadField::Speed), *m_projection, m_warnings);
    }

    void settleNodeIds()
    {
        if (!isUsed(RoadField::StartNode))
            return;
        if (isGiven(RoadField::StartNode) || nodeIdsFitPositions(m_lines)) {
            dropIdsOfStrays(m_lines);
            return;
        }
        giveUp({RoadField::StartNode, RoadField::EndNode});
        for (LineTraits& traits : m_lines.traits)
            traits.startNode = traits.endNode = 0;
    }

    void settleKilometres()
    {
        const bool fromFields = isUsed(RoadField::FromKm);
        settleMeasures(m_lines, fromFields, !isGiven(RoadField::FromKm) && m_given.kilometresFromM != true, m_source,
                       m_warnings);
        if (m_lines.kilometres.empty() && !isGiven(RoadField::FromKm))
            giveUp({RoadField::FromKm, RoadField::ToKm});
        if (m_facts.hasMValues && !fromFields && !m_source.kilometresFromM)
            m_source.kilometresFromM = !m_lines.kilometres.empty();
    }

    void addKilometres(BuiltNetwork& built, Roads& roads, const Task& task)
    {
        // A scenario must open without its posts: only names and searches need them.
        if (!m_source.posts.path.isEmpty() && m_given.posts.kmField && !QFileInfo::exists(m_source.posts.path))
            roads.warnings.append(
                FileText::tr("The kilometre posts %1 are missing, so the roads have no kilometres from them.")
                    .arg(shownPath(m_source.posts.path)));
        else if (!m_source.posts.path.isEmpty())
            std::ranges::move(readKilometrePosts(m_source, roads, m_facts, task), std::back_inserter(built.kilometres));
        if (built.kilometres.empty())
            return;
        const MeasureUnit unit = m_source.measureUnit.value_or(MeasureUnit::Kilometres);
        built.network->setKilometres({std::move(built.kilometres), unit == MeasureUnit::Miles});
        if (m_source.kilometresFromM == true)
            roads.reading.add("km-from-m", FileText::tr("Kilometres"), FileText::tr("M values"));
        roads.reading.add("km-unit", FileText::tr("Unit of kilometres"), measureUnitWords[static_cast<int>(unit)]);
    }

    Reading reading() const
    {
        Reading reading;
        reading.add("crs", FileText::tr("Coordinate system"),
                    describeReading(m_projection->layerWkt(), m_source.axes.value_or(Axes::AsStored)));
        describeLayers(m_layers, reading);
        reading.add("where", FileText::tr("Filter"), m_source.where.value_or(QString()));
        if (!m_source.fieldName(RoadField::Time).isEmpty())
            reading.add("time-unit", FileText::tr("Unit of time"), timeUnitWords[static_cast<int>(m_source.timeUnit)]);
        if (m_source.speedUnit)
            reading.add("speed-unit", FileText::tr("Unit of speed"),
                        speedUnitWords[static_cast<int>(*m_source.speedUnit)]);
        return reading;
    }

    void settleCrs()
    {
        const QString given = m_source.crs.isEmpty() ? QString() : wktFromUserInput(m_source.crs);
        if (!m_source.crs.isEmpty() && given.isEmpty()) {
            m_projection = std::make_shared<Projection>();
            return;
        }
        const auto declaring =
            std::ranges::find_if(m_files, [](const FileVertices& file) { return !file.wkt.isEmpty(); });
        for (FileVertices& file : m_files) {
            if (!given.isEmpty()) {
                file.wkt = given;
            } else if (file.wkt.isEmpty() && declaring != m_files.end()) {
                file.wkt = declaring->wkt;
                m_warnings.append(
                    FileText::tr("%1 names no coordinate system, and is taken to be in %2 like the other files.")
                        .arg(QFileInfo(file.path).fileName(), crsName(file.wkt)));
            }
            if (!m_source.axes || file.wkt.isEmpty())
                checkCrs(verticesOf(file), file.wkt, file.path);
        }
        const FileVertices& first = m_files.front();
        const Point centre = typicalPoint(verticesOf(first));
        m_projection = std::make_shared<Projection>(first.wkt, centre);
        if (!fitsCrs(centre, first.wkt))
            m_warnings.append(
                FileText::tr("The roads lie outside the area that %1 is meant for. Check the coordinate system.")
                    .arg(crsName(first.wkt)));
    }

    void project(const Task& task)
    {
        Box others;
        for (const FileVertices& file : m_files) {
            const std::span<Point> vertices = verticesOf(file);
            const Point sample = vertices.front();
            if (!m_projection->isLocal())
                transformOnAllCores(vertices, file.wkt, m_projection->mapWkt(), sample, task);
            if (!std::ranges::all_of(vertices, isFinite))
                throw UnclearCrs(
                    FileText::tr(
                        "Some positions in %1 do not exist in %2. Choose the coordinate system that it really uses.")
                        .arg(shownPath(file.path), crsName(file.wkt)),
                    {});
            if (!m_projection->isLocal() && file.wkt != m_files.front().wkt &&
                Transformer(file.wkt, m_projection->mapWkt(), sample).lacksDatumShift())
                m_warnings.append(missingShiftWarning(file.path));
            const Box bounds = boundsOf(vertices);
            if (!others.isEmpty() && !others.grown(limits::baseToRoadMetres).intersects(bounds))
                m_warnings.append(FileText::tr("%1 lies far from the other roads. Check its coordinate system.")
                                      .arg(QFileInfo(file.path).fileName()));
            others.include(bounds);
        }
        for (int line = 0; line < m_lines.count(); ++line)
            m_lines.data.links[line].lengthMetres = groundLength(m_lines.line(line));
    }

    double groundLength(std::span<const Point> line) const
    {
        double metres = 0;
        for (std::size_t at = 1; at < line.size(); ++at)
            metres +=
                distance(line[at - 1], line[at]) / m_projection->scaleFactor(interpolate(line[at - 1], line[at], 0.5));
        return metres;
    }

    void addHandJoins()
    {
        constexpr double metresPerSecond = 8;
        int number = 0;
        for (const HandJoin& join : m_source.joins) {
            const std::array line{m_projection->toMap(join.from), m_projection->toMap(join.to)};
            if (!std::ranges::all_of(line, isFinite))
                continue;
            const double metres = groundLength(line);
            m_lines.data.addLink({.travelTime = fromSeconds(metres / metresPerSecond),
                                  .lengthMetres = metres,
                                  .key = "join" + std::to_string(++number),
                                  .roadClass = RoadClass::Local},
                                 line);
            m_lines.traits.push_back({.byHand = true});
        }
        if (!m_lines.kilometres.empty())
            m_lines.kilometres.resize(m_lines.data.vertices.size(), std::nan(""));
    }

    void describe(const BuiltNetwork& built)
    {
        const RoadNetwork& network = *built.network;
        const NetworkCheck& check = built.check;
        if (!check.duplicates.empty())
            m_warnings.append(
                FileText::tr("%n line(s) repeat other lines, wholly or in part, and are merged with them.", nullptr,
                             static_cast<int>(check.duplicates.size())));
        if (network.pieces().size() == 1)
            return;
        m_warnings.append(
            FileText::tr("%n piece(s) of road, %1 km in all, were not connected to the main network before "
                         "the event, and do not count as cut off.",
                         nullptr, static_cast<int>(network.pieces().size()) - 1)
                .arg(QLocale().toString((network.lengthMetres() - network.pieces().front().lengthMetres) / 1000, 'f',
                                        1)));
        if (check.suggestedSnapMetres)
            m_warnings.append(
                FileText::tr("Some pieces nearly touch the main network: a tolerance of %1 m would join them.")
                    .arg(*check.suggestedSnapMetres));
    }

    const RoadSource& m_given;
    RoadSource m_source;
    RoadFacts& m_facts;
    QStringList m_warnings;
    std::vector<RoadLayer> m_layers;
    std::vector<FileVertices> m_files;
    RoadLines m_lines;
    std::vector<LinePace> m_paces;
    std::shared_ptr<const Projection> m_projection;
};

} // namespace

Roads readRoads(const RoadSource& source, const Task& task, RoadFacts* facts)
{
    RoadFacts unwanted;
    return RoadImport(source, facts ? *facts : unwanted).run(task);
}

} // namespace roadmend
