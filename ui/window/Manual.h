#pragma once

#include <QDialog>
#include <QUrl>

class QPushButton;
class QTextBrowser;

namespace roadmend {

/// Shows the manual, which is built into the program.
class Manual : public QDialog {
    Q_OBJECT

public:
    /// `topic` is a page and perhaps a heading, as "window.md#tools".
    static void showTopic(const QString& topic, QWidget* window);
    /// The topic of the widget, or of the nearest one round it that has any.
    static QString topicOf(const QWidget* widget);
    /// Every topic that topicOf() can give.
    static QStringList topics();

    /// The heading that was last gone to; empty when the topic was not found.
    const QString& heading() const { return m_heading; }

private:
    explicit Manual(QWidget* parent);

    void go(const QUrl& link);
    void scrollToHeading(const QString& anchor);

    QTextBrowser* m_browser;
    QPushButton* m_back;
    QList<QUrl> m_visited;
    QString m_heading;
};

} // namespace roadmend
