#pragma once

#include "ui/document/Document.h"

#include <QVariantAnimation>
#include <QWidget>

class QLabel;
class QSlider;
class QToolButton;

namespace roadmend {

/// Plays the plan on the map, or holds it at any moment.
class TimeSlider : public QWidget {
    Q_OBJECT

public:
    explicit TimeSlider(Document& document);

private:
    Millis begin() const;
    Millis length() const;
    void togglePlay();
    void refresh();

    Document& m_document;
    QToolButton* m_play;
    QSlider* m_slider;
    QLabel* m_time;
    QToolButton* m_whole;
    QVariantAnimation m_animation;
};

} // namespace roadmend
