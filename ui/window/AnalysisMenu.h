#pragma once

#include <QMenu>

namespace roadmend {

class MainWindow;

/// The questions beyond the plan itself. Each has a dialog, made when first asked for.
class AnalysisMenu : public QMenu {
    Q_OBJECT

public:
    explicit AnalysisMenu(MainWindow& window);
};

} // namespace roadmend
