#pragma once

#include "ui/document/PlanRunner.h"

#include <QWidget>

#include <map>

class QHBoxLayout;
class QStackedWidget;
class QToolButton;

namespace roadmend {

enum class DetailsTab { Sites, Crews, Places, Timeline, Recovery, Reconnections, Convergence, Compare };

/// The tables and charts under the map, in three groups. Folded, it is one line with the groups that have something to
/// show.
class DetailsPanel : public QWidget {
    Q_OBJECT

public:
    DetailsPanel(Document& document, PlanRunner& runner);

    QWidget* page(DetailsTab tab) const { return m_pages.at(tab).content; }
    /// Empty while it is folded.
    std::optional<DetailsTab> shownTab() const { return m_shown; }
    void showTab(DetailsTab tab);
    void fold();
    bool showsInput() const { return m_shown && m_pages.at(*m_shown).group == Group::Tables; }
    /// Shows the search while it runs, and then the plan.
    void followSearch();

signals:
    /// The panel needs this height.
    void unfolded(int height);

private:
    enum class Group { Tables, Schedule, Compare };

    struct Page {
        Group group;
        QWidget* content;
        /// Null for the only page of a group.
        QToolButton* button;
    };

    void addGroup(Group group, const char* icon, const QString& title, DetailsTab first);
    void addPage(Group group, DetailsTab tab, const QString& title, QWidget* content);
    bool hasContent(Group group) const;
    void endSearch();
    void refresh();

    Document& m_document;
    PlanRunner& m_runner;
    QHBoxLayout* m_header;
    QStackedWidget* m_stack;
    QToolButton* m_fold;
    std::map<Group, QToolButton*> m_groups;
    std::map<Group, DetailsTab> m_lastOfGroup;
    std::map<DetailsTab, Page> m_pages;
    std::optional<DetailsTab> m_shown;
    /// Set while the search is shown unasked.
    std::optional<DetailsTab> m_afterSearch;
    int m_openHeight = 0;
};

} // namespace roadmend
