#pragma once

#include "ui/document/Autosave.h"
#include "ui/document/PlanRunner.h"
#include "ui/window/Appearance.h"

namespace roadmend {

class MainWindow;

/// All that outlives a window: a change of language builds a new one round the same work.
class Application : public QObject {
public:
    Application();
    ~Application() override;

    MainWindow& window() { return *m_window; }

    Appearance appearance;
    Document document;
    PlanRunner runner{document};
    Autosave autosave{document};

private:
    void rebuildWindow();

    std::unique_ptr<MainWindow> m_window;
};

} // namespace roadmend
