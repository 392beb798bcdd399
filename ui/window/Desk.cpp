#include "ui/window/Desk.h"

#include "ui/window/MainWindow.h"

namespace roadmend {

Desk::Desk() : m_window(std::make_unique<MainWindow>(document, runner, autosave, appearance))
{
    connect(&appearance, &Appearance::languageChanged, this, &Desk::rebuildWindow, Qt::QueuedConnection);
}

Desk::~Desk() = default;

void Desk::rebuildWindow()
{
    m_window->saveLayout();
    auto fresh = std::make_unique<MainWindow>(document, runner, autosave, appearance);
    fresh->show();
    m_window = std::move(fresh);
}

} // namespace roadmend
