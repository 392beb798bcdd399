#include "ui/window/Application.h"

#include "ui/window/MainWindow.h"

#include <QApplication>

namespace roadmend {

Application::Application() : m_window(std::make_unique<MainWindow>(document, runner, autosave, appearance))
{
    connect(&appearance, &Appearance::languageChanged, this, &Application::rebuildWindow, Qt::QueuedConnection);
}

Application::~Application() = default;

void Application::rebuildWindow()
{
    // The old window's exports would end with it.
    if (m_window->jobs().isRunning() || QApplication::activeModalWidget())
        return QTimer::singleShot(100, this, &Application::rebuildWindow);
    m_window->saveLayout();
    auto fresh = std::make_unique<MainWindow>(document, runner, autosave, appearance);
    fresh->show();
    m_window = std::move(fresh);
}

} // namespace roadmend
