#pragma once

#include "ui/document/Document.h"

#include <QLineEdit>

class QStringListModel;

namespace roadmend {

/// Finds a place, a position, or a road by number, name or kilometre, with or without accents, and shows it on the map.
class SearchBox : public QLineEdit {
    Q_OBJECT

public:
    explicit SearchBox(Document& document);

signals:
    /// The links of the road that was found; none once the box is cleared.
    void roadFound(const std::vector<roadmend::LinkId>& links);
    void stretchesFound(const std::vector<roadmend::LinkStretch>& stretches);
    /// The search is over. With `found`, its answer is in the middle of the map.
    void finished(bool found);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Entry {
        QString label;
        QString folded;
        int place = none;
        std::vector<LinkId> links;
        int site = none;
    };

    void indexRoads();
    void suggest(const QString& text);
    void go(int hit);
    /// False when the text is no road and kilometre.
    bool goToKilometre();
    /// False when the text is no position.
    bool goToPosition();
    QString whyNotFound(const RoadKilometre& wanted) const;

    Document& m_document;
    std::optional<std::vector<Entry>> m_roads;
    std::vector<Entry> m_hits;
    QStringListModel* m_suggestions;
};

} // namespace roadmend
