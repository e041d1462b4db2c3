#pragma once

#include "queries/object_details.h"

#include <QWidget>

class QPushButton;

namespace billhook::ui {

class RichText;
class Session;

/// A customer's details, the staff's notes, and what happened lately.
class CustomerSidePanel : public QWidget {
    Q_OBJECT

public:
    explicit CustomerSidePanel(Session& session);

    void present(const ObjectDetails& details);

signals:
    void timelineWanted();

private:
    /// Returns the button beside the section's title.
    QPushButton* addSection(const QString& title, const QString& action, RichText* text);
    void offerOnClick(QPushButton* button, const QString& fixName);

    Session& m_session;
    QString m_customerId;
    RichText* m_facts;
    RichText* m_notes;
    RichText* m_lately;
};

} // namespace billhook::ui
