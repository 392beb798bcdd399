#include "core/importing/roads/WayFilter.h"

#include "core/formats/FileText.h"
#include "core/formats/text/Names.h"

namespace roadmend {

void WayFilter::startLayer(const RoadLayer& layer)
{
    const QStringList& names = layer.sample.table.header;
    const auto column = [&](RoadField use) {
        return Column{layer.fieldName(use), indexOfName(names, layer.fieldName(use))};
    };
    m_class = column(RoadField::Class);
    m_others = {column(RoadField::Use), column(RoadField::Status)};
    m_carway = layer.layer->isOpenStreetMap ? indexOfName(names, "carway") : -1;
    m_restricted = layer.layer->isOpenStreetMap ? indexOfName(names, "restricted") : -1;
    // A GIS saves all the lines of OpenStreetMap in one layer, and only the roads among them have this tag.
    m_emptyIsNoRoad = foldName(m_class.name) == "highway" &&
                      std::ranges::any_of(layer.sample.table.sample(m_class.name), [](const QString& value) {
                          return value.size() > 3 && meaningOfWords({}, value).kind == WayKind::RankedRoad;
                      });
}

ClassMeaning WayFilter::classValue(const std::string& value)
{
    const auto [entry, isNew] = m_class.values.try_emplace(value);
    KnownValue& known = entry->second;
    if (isNew) {
        const QString text = QString::fromStdString(value);
        const bool asInOpenStreetMap = m_carway >= 0 ? m_class.index == m_carway : m_emptyIsNoRoad && text.isEmpty();
        known = {meaningOfClass(m_class.name, text, m_source, asInOpenStreetMap), &m_facts.classes[text]};
        if (known.meaning.speed == 0 && m_source.takenAsItIs() && !m_source.classSpeeds.contains(text))
            known.meaning.speed = m_source.defaultSpeed;
        known.tally->speed = known.meaning.speed;
    }
    ++known.tally->lines;
    return known.meaning;
}

/// Of an unknown kind, unless the value makes the line a ferry or leaves it out.
ClassMeaning WayFilter::otherValue(Column& column, const OGRFeature& feature)
{
    if (column.index < 0)
        return {};
    const auto [entry, isNew] = column.values.try_emplace(textOf(feature, column.index));
    KnownValue& known = entry->second;
    if (isNew) {
        const QString text = QString::fromStdString(entry->first);
        const ClassMeaning meaning = meaningOfWords(column.name, text);
        const QString listedAs = column.name + ": " + text;
        if (meaning.kind >= WayKind::Ferry) {
            known = {meaning, &m_facts.classes[listedAs]};
            known.tally->speed = known.meaning.speed = m_source.classSpeeds.value(listedAs, meaning.speed);
        }
    }
    if (known.tally)
        ++known.tally->lines;
    return known.meaning;
}

std::optional<ClassMeaning> WayFilter::classOf(const OGRFeature& feature)
{
    if (m_carway >= 0 && !hasValue(feature, m_carway))
        return {};
    ClassMeaning meaning;
    for (Column& column : m_others)
        if (const ClassMeaning other = otherValue(column, feature);
            other.kind != WayKind::Unknown && (meaning.kind == WayKind::Unknown || other.speed == 0))
            meaning = other;
    if (meaning.kind == WayKind::Unknown)
        meaning = classValue(textOf(feature, m_class.index));
    if (meaning.speed == 0) {
        ++m_notForCars;
        return {};
    }
    const bool isFerry = meaning.roadClass == RoadClass::Ferry;
    const bool isRestricted =
        hasValue(feature, m_restricted) && !(m_source.isOfFirstRelease && textOf(feature, m_restricted) != "access");
    m_facts.ferryLines += isFerry ? 1 : 0;
    m_facts.restrictedLines += isRestricted ? 1 : 0;
    if ((isFerry && !m_source.ferries && !m_source.takenAsItIs()) || (isRestricted && !m_source.restrictedRoads))
        return {};
    return meaning;
}

QStringList WayFilter::warnings() const
{
    QStringList sentences;
    if (m_notForCars > 0) {
        QStringList classes;
        for (auto entry = m_facts.classes.cbegin(); entry != m_facts.classes.cend(); ++entry)
            if (entry->speed == 0)
                classes.append(QStringLiteral("%1 (%2)").arg(entry.key().isEmpty() ? FileText::tr("no class")
                                                                                   : entry.key().left(60),
                                                             QString::number(entry->lines)));
        sentences.append(FileText::tr("%n line(s) are left out as not for cars: %1. To use a class, give it a speed.",
                                      nullptr, m_notForCars)
                             .arg(firstFew(classes, 20)));
    }
    if (m_facts.ferryLines > 0 && !m_source.ferries && !m_source.takenAsItIs())
        sentences.append(FileText::tr("%n ferry line(s) are left out. Switch ferries on if crews can use them.",
                                      nullptr, m_facts.ferryLines));
    if (m_facts.restrictedLines > 0 && !m_source.restrictedRoads)
        sentences.append(FileText::tr("%n road(s) are left out for their access, or cut at a barrier that stops cars. "
                                      "Switch restricted roads on if crews can use them.",
                                      nullptr, m_facts.restrictedLines));
    return sentences;
}

} // namespace roadmend
