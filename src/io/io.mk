# --timezone reads the zone's file when it runs.
PACKAGES += tzdata
