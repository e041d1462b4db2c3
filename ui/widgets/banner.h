#pragma once

#include "billing/words/timeline.h"
#include "ui/widgets/rich_text.h"

namespace billhook::ui {

/// Something to tell the user: the point first, then the rest.
struct Notice {
    Tone tone = Tone::Neutral;
    QString headline{};
    QStringList lines{};
    QString reply{}; ///< What to tell the customer, for the user to copy.
};

/// A notice on a tinted background. Ids in its lines are links.
class Banner : public QWidget {
public:
    explicit Banner(const QString& name);

    /// The banner is hidden if the notice has no headline.
    void setNotice(const Notice& notice);
    RichText* text() const { return m_text; }

protected:
    /// Adds a button for the action at the top right.
    void addButton(QAction* action);
    void paintEvent(QPaintEvent* event) override;

private:
    RichText* m_text;
    Tone m_tone = Tone::Neutral;
};

} // namespace billhook::ui
