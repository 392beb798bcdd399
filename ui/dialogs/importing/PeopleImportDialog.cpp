#include "ui/dialogs/importing/PeopleImportDialog.h"

#include "core/formats/FileError.h"
#include "ui/dialogs/importing/ImportFiles.h"
#include "ui/dialogs/importing/PreviewMap.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFileInfo>
#include <QFormLayout>
#include <QPushButton>

namespace roadmend {

PeopleImportDialog::PeopleImportDialog(const QString& path, Roads roads, QWidget* parent)
    : ImportDialog(tr("People from %1").arg(QFileInfo(path).fileName()), tr("Import"), parent),
      m_roads(std::move(roads)),
      m_source{{path}},
      m_replace(new QCheckBox(tr("Replace the places that are there now")))
{
    QFormLayout* form = addPage({});
    addChoice(form, tr("These are"), {tr("Places where people live"), tr("Hospitals or others to reach first")},
              [this](int index) {
                  m_source.dueAt = index == 0 ? std::nullopt : std::optional(fromSeconds(3600 * m_due->value()));
                  showRow(m_due, index == 1);
                  m_replace->setChecked(index == 0);
              });
    m_due = addNumber(form, tr("Reconnect within"), tr("h"), 0, 10'000, 0,
                      [this](double hours) { m_source.dueAt = fromSeconds(3600 * hours); });
    m_due->setSpecialValueText(tr("Before all else"));
    showRow(m_due, false);
    m_peopleField =
        addField(form, tr("Number of people"), [this](const QString& field) { m_source.peopleField = field; });
    m_nameField = addField(form, tr("Name"), [this](const QString& field) { m_source.nameField = field; });
    answering("people-field", m_peopleField);
    answering("name-field", m_nameField);
    m_repeats = answering("repeats",
                          addChoice(form, tr("Rows for one place"),
                                    {tr("Automatic"), tr("Add up"), tr("Only the largest counts")}, [this](int index) {
                                        m_source.repeats =
                                            index == 0 ? std::nullopt : std::optional(static_cast<Repeats>(index - 1));
                                    }));
    showRow(m_repeats, false);
    addJoinRows(form);
    addFileRows(form, m_source.file, [this] { m_source.peopleField = m_source.nameField = std::nullopt; });
    addNumber(form, tr("Farthest from a road"), tr("km"), 0.01, 100, m_source.reachMetres / 1000,
              [this](double km) { m_source.reachMetres = 1000 * km; });
    m_replace->setChecked(true);
    form->addRow(m_replace);
}

void PeopleImportDialog::addJoinRows(QFormLayout* form)
{
    auto* join = new QPushButton(tr("Choose a file…"));
    join->setAutoDefault(false);
    join->setToolTip(tr("A census table with no coordinates takes them from a layer of places, by code or by name."));
    form->addRow(tr("Join to"), join);
    connect(join, &QPushButton::clicked, this, [this, join] {
        m_source.joinPath = QFileDialog::getOpenFileName(this, tr("Join to a layer of places or a census table"),
                                                         QFileInfo(m_source.file.path).path(), peopleFileFilter());
        m_source.keyField = m_source.joinKeyField = std::nullopt;
        join->setText(m_source.joinPath.isEmpty() ? tr("Choose a file…")
                                                  : QFileInfo(m_source.joinPath).fileName().replace('&', "&&"));
        settingsChanged();
    });
    m_keyField = answering(
        "key-field", addField(form, tr("By this file's"), [this](const QString& field) { m_source.keyField = field; }));
    m_joinKeyField = answering("join-key-field", addField(form, tr("And that file's"), [this](const QString& field) {
                                   m_source.joinKeyField = field;
                               }));
    for (QComboBox* box : {m_keyField, m_joinKeyField})
        showRow(box, false);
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
                       people.warnings + describeRejections(people.rejections), !people.places.empty(), facts.reading};
            if (!people.rejections.empty())
                preview.summary += ' ' + tr("Some of the file is left out: see below.");
        } catch (const FileError& error) {
            preview = previewOf(error, facts.reading);
        }
        return [this, settled, facts, people, preview] {
            m_people = people;
            showSettings(settled, facts);
            showPreview(preview);
        };
    };
}

void PeopleImportDialog::showSettings(const PeopleSource& settled, const FileFacts& facts)
{
    showFileRows(settled.file, facts);
    showFields(m_peopleField, facts.fields, settled.peopleField.value_or(QString()));
    showFields(m_nameField, facts.fields, settled.nameField.value_or(QString()));
    showFields(m_keyField, facts.fields, settled.keyField.value_or(QString()));
    showFields(m_joinKeyField, facts.joinFields, settled.joinKeyField.value_or(QString()));
    for (QComboBox* box : {m_keyField, m_joinKeyField})
        showRow(box, !settled.joinPath.isEmpty());
    for (QComboBox* box : {m_peopleField, m_nameField})
        showRow(box, facts.kind != FileFacts::Kind::Raster);
}

} // namespace roadmend
