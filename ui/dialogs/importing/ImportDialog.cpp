#include "ui/dialogs/importing/ImportDialog.h"

#include "core/formats/text/CodePage.h"
#include "ui/dialogs/importing/PreviewMap.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace roadmend {
namespace {

QComboBox* addNarrowCombo(QFormLayout* form, const QString& label)
{
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(18);
    box->setAccessibleName(label);
    form->addRow(label, box);
    return box;
}

} // namespace

ImportDialog::ImportDialog(const QString& title, const QString& acceptText, QWidget* parent)
    : QDialog(parent),
      m_pages(new QTabWidget),
      m_map(new PreviewMap),
      m_summary(new QLabel(tr("Reading…"))),
      m_readingList(new QTreeWidget),
      m_notes(new QPlainTextEdit),
      m_progress(new QProgressBar)
{
    setWindowTitle(title);
    m_pages->setTabBarAutoHide(true);
    m_pages->setMinimumWidth(390);
    m_summary->setObjectName("summary");
    m_summary->setTextFormat(Qt::PlainText);
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_summary->setWordWrap(true);
    QFont bold = font();
    bold.setBold(true);
    m_summary->setFont(bold);
    m_readingList->setHeaderLabels({tr("What"), tr("Read as, with some values")});
    m_readingList->setAccessibleName(tr("How the file is read"));
    m_readingList->setRootIsDecorated(false);
    m_readingList->setAlternatingRowColors(true);
    m_readingList->setMinimumWidth(300);
    connect(m_readingList, &QTreeWidget::itemClicked, this,
            [this](const QTreeWidgetItem* item) { leadTo(item->data(0, Qt::UserRole).toString()); });
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    m_notes->setAccessibleName(tr("Notes"));
    m_notes->setPlaceholderText(tr("Nothing needs your attention."));
    m_notes->setFixedHeight(7 * fontMetrics().lineSpacing());
    m_progress->setTextVisible(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_accept->setText(acceptText);
    m_accept->setObjectName("accept");

    auto* grid = new QGridLayout(this);
    grid->addWidget(m_pages, 0, 0, 3, 1);
    auto* result = new QHBoxLayout;
    result->addWidget(m_map, 1);
    result->addWidget(m_readingList, 1);
    grid->addLayout(result, 0, 1);
    grid->addWidget(m_summary, 1, 1);
    grid->addWidget(m_notes, 2, 1);
    grid->addWidget(m_progress, 3, 0);
    grid->addWidget(buttons, 3, 1);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    grid->setSpacing(10);
    resize(1240, 620);

    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, [this] { m_job.start(reading()); });
    connect(&m_job, &LatestJob::progressed, m_progress, &QProgressBar::setValue);
    connect(&m_job, &LatestJob::failed, this, [this](const QString& message) { showPreview({.summary = message}); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    settingsChanged();
    m_pause.start(0);
}

void ImportDialog::done(int result)
{
    if (result == Accepted && !m_canAccept)
        return;
    m_pause.stop();
    m_job.cancel();
    QDialog::done(result);
}

void ImportDialog::settingsChanged()
{
    m_job.cancel();
    m_reading = true;
    m_canAccept = false;
    m_accept->setEnabled(false);
    m_progress->setValue(0);
    m_progress->show();
    // Long enough for several clicks on a spin box to cost one reading.
    m_pause.start(200);
}

void ImportDialog::keyPressEvent(QKeyEvent* event)
{
    // Enter has just confirmed a typed setting, and must not press Cancel for want of an enabled default button.
    if (m_canAccept || (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter))
        QDialog::keyPressEvent(event);
}

void ImportDialog::showPreview(const Preview& preview)
{
    m_reading = false;
    m_canAccept = preview.canAccept;
    m_progress->hide();
    m_map->setPicture(preview.picture);
    m_summary->setText(preview.summary);
    constexpr int mostNotes = 2000;
    QStringList notes = preview.notes.mid(0, mostNotes);
    if (preview.notes.size() > mostNotes)
        notes.append(tr("%n more note(s) are not shown.", nullptr, static_cast<int>(preview.notes.size()) - mostNotes));
    m_notes->setPlainText(notes.isEmpty() ? QString() : "• " + notes.join("\n• "));
    m_notes->setVisible(!preview.picture.isNull() || !notes.isEmpty());
    m_accept->setEnabled(preview.canAccept);
    m_accept->setDefault(true);
    showReading(preview.reading);
    leadTo(preview.question);
}

ImportDialog::Preview ImportDialog::previewOf(const FileError& error, const Reading& soFar)
{
    const auto* question = dynamic_cast<const OpenQuestion*>(&error);
    return {.summary = error.message(), .reading = soFar, .question = question ? question->setting : QString()};
}

void ImportDialog::showReading(const Reading& reading)
{
    m_readingList->clear();
    for (const ReadingLine& line : reading.lines) {
        const QString text =
            line.samples.isEmpty() ? line.value : line.value + QChar::LineSeparator + "    " + line.samples.join("; ");
        auto* item = new QTreeWidgetItem(m_readingList, {line.label, text});
        item->setTextAlignment(0, Qt::AlignTop);
        item->setData(0, Qt::UserRole, line.setting);
        item->setToolTip(1, "<p>" + text.toHtmlEscaped() + "</p>");
    }
    m_readingList->resizeColumnToContents(0);
    m_readingList->setVisible(!reading.lines.empty());
}

void ImportDialog::leadTo(const QString& setting)
{
    QWidget* widget = setting.isEmpty() ? nullptr : findChild<QWidget*>(setting);
    if (!widget)
        return;
    showRow(widget, true);
    m_pages->setCurrentWidget(widget->parentWidget());
    widget->setFocus();
}

QFormLayout* ImportDialog::addPage(const QString& title)
{
    auto* page = new QWidget;
    m_pages->addTab(page, title);
    auto* form = new QFormLayout(page);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

QComboBox* ImportDialog::addChoice(QFormLayout* form, const QString& label, const QStringList& items,
                                   const std::function<void(int)>& set)
{
    QComboBox* box = addNarrowCombo(form, label);
    box->addItems(items);
    connect(box, &QComboBox::activated, this, [this, set](int index) {
        set(index);
        settingsChanged();
    });
    return box;
}

QComboBox* ImportDialog::addField(QFormLayout* form, const QString& label,
                                  const std::function<void(const QString&)>& set)
{
    QComboBox* box = addNarrowCombo(form, label);
    connect(box, &QComboBox::activated, this, [this, box, set] {
        set(box->currentData().toString());
        settingsChanged();
    });
    return box;
}

QComboBox* ImportDialog::addText(QFormLayout* form, const QString& label, const QStringList& items,
                                 const std::function<void(const QString&)>& set)
{
    QComboBox* box = addNarrowCombo(form, label);
    box->setEditable(true);
    box->setCompleter(nullptr);
    box->setInsertPolicy(QComboBox::NoInsert);
    for (const QString& item : items)
        box->addItem(item, box->count() == 0 ? QString() : item);
    const auto commit = [this, box, set] {
        box->lineEdit()->setModified(false);
        const int listed = box->findText(box->currentText());
        set(listed >= 0 ? box->itemData(listed).toString() : box->currentText().trimmed());
        settingsChanged();
    };
    connect(box, &QComboBox::activated, this, commit);
    connect(box->lineEdit(), &QLineEdit::editingFinished, this, [box, commit] {
        if (box->lineEdit()->isModified() && box->isVisible())
            commit();
    });
    return box;
}

QDoubleSpinBox* ImportDialog::addNumber(QFormLayout* form, const QString& label, const QString& unit, double lowest,
                                        double highest, double value, const std::function<void(double)>& set)
{
    auto* box = new QDoubleSpinBox;
    box->setRange(lowest, highest);
    box->setSuffix(unit.isEmpty() ? unit : ' ' + unit);
    box->setValue(value);
    box->setAccessibleName(label);
    form->addRow(label, box);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, set](double changed) {
        set(changed);
        settingsChanged();
    });
    return box;
}

void ImportDialog::showFields(QComboBox* box, const QStringList& fields, const QString& chosen, bool mayBeNone)
{
    box->clear();
    if (mayBeNone)
        box->addItem(tr("None"), QString());
    for (const QString& field : fields)
        box->addItem(field, field);
    box->setCurrentIndex(std::max(0, box->findData(chosen, Qt::UserRole, Qt::MatchFixedString)));
}

void ImportDialog::showText(QComboBox* box, const QString& text)
{
    if (box->lineEdit()->isModified())
        return;
    const int listed = box->findData(text);
    box->setCurrentIndex(listed);
    box->setEditText(listed >= 0 ? box->itemText(listed) : text);
    box->lineEdit()->setCursorPosition(0);
}

void ImportDialog::showRow(QWidget* field, bool visible)
{
    static_cast<QFormLayout*>(field->parentWidget()->layout())->setRowVisible(field, visible);
}

void ImportDialog::addFileRows(QFormLayout* form, ImportFile& file, const std::function<void()>& forgetFields)
{
    const auto forgetAll = [&file, forgetFields] {
        file.xField = file.yField = std::nullopt;
        forgetFields();
    };
    m_fileLayer = addField(form, tr("Layer or sheet"), [&file, forgetAll](const QString& layer) {
        file.layer = layer;
        forgetAll();
    });
    m_fileBand = addField(form, tr("Band"), [&file](const QString& band) { file.band = band; });
    m_fileX = addField(form, tr("X or longitude"), [&file](const QString& field) { file.xField = field; });
    m_fileY = addField(form, tr("Y or latitude"), [&file](const QString& field) { file.yField = field; });
    m_fileOrder =
        addChoice(form, tr("Order in the cell"), {tr("Automatic"), tr("Latitude first"), tr("Longitude first")},
                  [&file](int index) { file.latitudeFirst = index == 0 ? std::nullopt : std::optional(index == 1); });
    answering("crs", addText(form, tr("Coordinate system"), {tr("Automatic"), "EPSG:4326"},
                             [&file](const QString& crs) { file.crs = crs; }));
    m_fileEncoding = addText(form, tr("Text encoding"), QStringList{tr("Automatic")} + commonEncodings(),
                             [&file, forgetAll](const QString& encoding) {
                                 file.encoding = encoding;
                                 forgetAll();
                             });
    for (const auto& [setting, box] : {std::pair("layer", m_fileLayer),
                                       {"band", m_fileBand},
                                       {"x-field", m_fileX},
                                       {"y-field", m_fileY},
                                       {"order", m_fileOrder},
                                       {"encoding", m_fileEncoding}})
        answering(setting, box);
    showFileRows(file, {});
}

void ImportDialog::showFileRows(const ImportFile& file, const FileFacts& facts)
{
    showFields(m_fileLayer, facts.layers, file.layer);
    m_fileLayer->setItemText(0, tr("All that fit"));
    showFields(m_fileBand, facts.bands, file.band);
    m_fileBand->setItemText(0, tr("Automatic"));
    showRow(m_fileBand, facts.bands.size() > 1);
    showRow(m_fileOrder, !file.xField.value_or(QString()).isEmpty() && file.yField.value_or(QString()).isEmpty());
    showFields(m_fileX, facts.fields, file.xField.value_or(QString()));
    showFields(m_fileY, facts.fields, file.yField.value_or(QString()));
    showRow(m_fileLayer, facts.layers.size() > 1);
    showRow(m_fileX, facts.kind == FileFacts::Kind::Table);
    showRow(m_fileY, facts.kind == FileFacts::Kind::Table);
    showRow(m_fileEncoding, facts.kind != FileFacts::Kind::Raster);
}

} // namespace roadmend
