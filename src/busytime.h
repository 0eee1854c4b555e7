#ifndef BUSYTIME_H
#define BUSYTIME_H

#define BUSYTIME_VERSION "0.1.0"

#endif
