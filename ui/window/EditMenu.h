#pragma once

#include <QMenu>

namespace roadmend {

class MainWindow;

/// Undo, selection and search.
class EditMenu : public QMenu {
    Q_OBJECT

public:
    explicit EditMenu(MainWindow& window);
};

} // namespace roadmend
