#pragma once

#include "core/network/building/NetworkCheck.h"
#include "core/storage/ScenarioStorage.h"
#include "ui/dialogs/importing/LatestJob.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace roadmend {

/// Lists what may be wrong with the roads before any damage, and mends gaps.
class NetworkCheckPanel : public QWidget {
    Q_OBJECT

public:
    /// `currentProject` is asked whenever the scenario has to be carried over to mended roads.
    explicit NetworkCheckPanel(std::function<ScenarioFile()> currentFile, QWidget* parent = nullptr);

    /// Roads with no network empty the panel.
    void setRoads(const Roads& roads);
    /// Adds a short link between the roads nearest to two points of the map, for a gap that is not listed.
    void joinByHand(Point from, Point to);

signals:
    void showRequested(const roadmend::Box& area);
    /// The scenario file on the mended roads, to replace the current one.
    void roadsRebuilt(const roadmend::OpenedFile& opened);
    void failed(const QString& message);

private:
    void fillList();
    void addGroup(const QString& title, int count, const std::function<void(int, QTreeWidgetItem&)>& describe);
    std::vector<Gap> selectedGaps() const;
    void join(const std::vector<Gap>& gaps);
    void rebuild(const RoadSource& source);
    void carryScenarioTo(const Roads& roads);
    void setBusy(bool busy);

    std::function<ScenarioFile()> m_currentFile;
    Roads m_roads;
    LatestJob m_job;
    bool m_busy = false;
    QLabel* m_summary;
    QPushButton* m_widen;
    QTreeWidget* m_list;
    QPushButton* m_join;
    QProgressBar* m_progress;
    QPushButton* m_cancel;
};

} // namespace roadmend
