#pragma once

#include "core/formats/FileError.h"
#include "core/importing/ImportFile.h"
#include "ui/dialogs/importing/LatestJob.h"

#include <QDialog>
#include <QImage>
#include <QTimer>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QPlainTextEdit;
class QProgressBar;
class QTabWidget;
class QTreeWidget;

namespace roadmend {

class PreviewMap;

/// Settings on the left; on the right, what they give. Each change reads the file again in a worker, and only a
/// finished reading of the present settings can be accepted.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    bool isReading() const { return m_reading; }
    void done(int result) override;

protected:
    struct Preview {
        QImage picture;
        /// What was found, or why nothing was.
        QString summary;
        QStringList notes;
        bool canAccept = false;
        Reading reading;
        /// The setting that the user has to choose, if any.
        QString question;
    };

    ImportDialog(const QString& title, const QString& acceptText, QWidget* parent);

    /// The reading of the present settings. Its delivery ends by calling showPreview().
    virtual LatestJob::Work reading() = 0;
    void settingsChanged();
    void showPreview(const Preview& preview);
    void keyPressEvent(QKeyEvent* event) override;

    /// The preview of a reading that has failed or has a question.
    static Preview previewOf(const FileError& error, const Reading& soFar = {});
    /// A question about this setting leads the user to the widget.
    template <typename Widget>
    static Widget* answering(const QString& setting, Widget* widget)
    {
        widget->setObjectName(setting);
        return widget;
    }

    QFormLayout* addPage(const QString& title);
    /// Each of these adds a row whose setter runs on the user's changes only, followed by settingsChanged().
    QComboBox* addChoice(QFormLayout* form, const QString& label, const QStringList& items,
                         const std::function<void(int)>& set);
    /// Fill it with showFields().
    QComboBox* addField(QFormLayout* form, const QString& label, const std::function<void(const QString&)>& set);
    /// Takes typed text too. The first item stands for the empty text.
    QComboBox* addText(QFormLayout* form, const QString& label, const QStringList& items,
                       const std::function<void(const QString&)>& set);
    QDoubleSpinBox* addNumber(QFormLayout* form, const QString& label, const QString& unit, double lowest,
                              double highest, double value, const std::function<void(double)>& set);
    static void showFields(QComboBox* box, const QStringList& fields, const QString& chosen, bool mayBeNone = true);
    static void showText(QComboBox* box, const QString& text);
    static void showRow(QWidget* field, bool visible);

    /// The rows that say how to read `file`. `forgetFields` runs when another layer is chosen.
    void addFileRows(QFormLayout* form, ImportFile& file, const std::function<void()>& forgetFields);
    void showFileRows(const ImportFile& file, const FileFacts& facts);

private:
    void showReading(const Reading& reading);
    void leadTo(const QString& setting);

    LatestJob m_job;
    QTimer m_pause;
    bool m_reading = false;
    bool m_canAccept = false;
    QTabWidget* m_pages;
    PreviewMap* m_map;
    QLabel* m_summary;
    QTreeWidget* m_readingList;
    QPlainTextEdit* m_notes;
    QProgressBar* m_progress;
    QPushButton* m_accept;
    QComboBox* m_fileLayer = nullptr;
    QComboBox* m_fileX = nullptr;
    QComboBox* m_fileY = nullptr;
    QComboBox* m_fileOrder = nullptr;
    QComboBox* m_fileBand = nullptr;
    QComboBox* m_fileEncoding = nullptr;
};

} // namespace roadmend
