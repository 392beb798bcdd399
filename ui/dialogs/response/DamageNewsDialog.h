#pragma once

#include "core/response/DamageNews.h"

#include <QDialog>

class QTreeWidget;

namespace roadmend {

class Document;

/// Shows what a newer list of damage changes, each line with a tick. Accepting applies the ticked ones, as one undo
/// step.
class DamageNewsDialog : public QDialog {
    Q_OBJECT

public:
    DamageNewsDialog(Document& document, std::vector<SiteNews> news, QWidget* parent);

    /// Takes an import into the document, and asks only where it meets sites that are known.
    static void take(Document& document, const std::vector<Site>& closed, const std::vector<LinkStretch>& open,
                     QWidget* parent);

    void accept() override;

private:
    QString detailsOf(const SiteNews& news) const;

    Document& m_document;
    std::vector<SiteNews> m_news;
    QTreeWidget* m_list;
};

} // namespace roadmend
