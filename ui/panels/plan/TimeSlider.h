#pragma once

#include "ui/document/Document.h"

#include <QVariantAnimation>
#include <QWidget>

class QCheckBox;
class QLabel;
class QSlider;
class QToolButton;

namespace roadmend {

/// Plays the past and the plan on the map, or holds them at any moment.
class TimeSlider : public QWidget {
    Q_OBJECT

public:
    explicit TimeSlider(Document& document);

private:
    Millis begin() const;
    Millis length() const;
    void togglePlay();
    void refresh();
    QString caption(Millis moment) const;

    Document& m_document;
    QToolButton* m_play;
    QSlider* m_slider;
    QLabel* m_time;
    QCheckBox* m_asKnown;
    QToolButton* m_whole;
    QVariantAnimation m_animation;
};

} // namespace roadmend
