#pragma once

#include "ui/canvas/MapCanvas.h"
#include "ui/panels/common/FloatingFrame.h"

class QFormLayout;
class QHBoxLayout;
class QLabel;
class QPushButton;

namespace roadmend {

/// A small card beside something on the map, with its facts and its usual edits. It leaves when its subject does.
class MapCard : public FloatingFrame {
    Q_OBJECT

public:
    /// From now on, the canvas shows the card of whatever is chosen on it.
    static void serve(MapCanvas& canvas);

protected:
    MapCard(MapCanvas& canvas, Point anchor);

    /// Shows the document's present state. False when the subject is gone.
    virtual bool refresh() = 0;
    /// On Enter, once the fields have taken what was typed.
    virtual void confirm() {}

    Document& document() const { return m_canvas.document(); }
    Point anchor() const { return m_anchor; }
    QFormLayout& form() const { return *m_form; }
    void describe(const QString& title, QStringList facts);
    QPushButton* addButton(const QString& text, const char* name, const std::function<void()>& act);
    /// Once the event has a log. `crew` gives an index into Scenario::crews; without it, the report is on the site.
    void addReportButton(const std::function<int()>& crew = {});
    /// What is being typed counts.
    void finish();

    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void open(bool toEdit);
    void follow();
    void place();
    /// What is being typed is dropped.
    void leave();

    MapCanvas& m_canvas;
    Point m_anchor;
    QLabel* m_title;
    QLabel* m_facts;
    QFormLayout* m_form;
    QHBoxLayout* m_buttons;
};

} // namespace roadmend
