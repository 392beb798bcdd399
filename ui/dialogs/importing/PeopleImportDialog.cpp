#include "ui/dialogs/importing/PeopleImportDialog.h"

#include "core/formats/FileError.h"
#include "ui/dialogs/importing/PreviewMap.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>

namespace roadmend {

PeopleImportDialog::PeopleImportDialog(const QString& path, Roads roads, QWidget* parent)
    : ImportDialog(tr("People from %1").arg(QFileInfo(path).fileName()), tr("Import"), parent),
      m_roads(std::move(roads)),
      m_source{{path}},
      m_replace(new QCheckBox(tr("Replace the places that are there now")))
{
    QFormLayout* form = addPage({});
    m_peopleField =
        addField(form, tr("Number of people"), [this](const QString& field) { m_source.peopleField = field; });
    m_nameField = addField(form, tr("Name"), [this](const QString& field) { m_source.nameField = field; });
    addFileRows(form, m_source.file, [this] { m_source.peopleField = m_source.nameField = std::nullopt; });
    addNumber(form, tr("Farthest from a road"), tr("km"), 0.01, 100, m_source.reachMetres / 1000,
              [this](double km) { m_source.reachMetres = 1000 * km; });
    m_replace->setChecked(true);
    form->addRow(m_replace);
}

bool PeopleImportDialog::replacesPlaces() const
{
    return m_replace->isChecked();
}

LatestJob::Work PeopleImportDialog::reading()
{
    return [this, source = m_source, roads = m_roads](const Task& task) -> LatestJob::Delivery {
        PeopleSource settled = source;
        FileFacts facts;
        ImportedPeople people;
        Preview preview;
        try {
            people = importPeople(settled, roads, facts, task);
            preview = {drawPreview(*roads.network, people.places),
                       tr("%Ln place(s), with a population of %1.", nullptr, static_cast<int>(people.places.size()))
                           .arg(QLocale().toString(people.peoplePlaced(), 'f', 0)),
                       people.warnings + describeRejections(people.rejections), !people.places.empty()};
            if (!people.rejections.empty())
                preview.summary += ' ' + tr("Some of the file is left out: see below.");
        } catch (const FileError& error) {
            preview.summary = error.message();
        }
        return [this, settled, facts, people, preview] {
            m_source = settled;
            m_people = people;
            showSettings(facts);
            showPreview(preview);
        };
    };
}

void PeopleImportDialog::showSettings(const FileFacts& facts)
{
    showFileRows(m_source.file, facts);
    showFields(m_peopleField, facts.fields, m_source.peopleField.value_or(QString()));
    showFields(m_nameField, facts.fields, m_source.nameField.value_or(QString()));
    for (QComboBox* box : {m_peopleField, m_nameField})
        showRow(box, facts.kind != FileFacts::Kind::Raster);
}

} // namespace roadmend
