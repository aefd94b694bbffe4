create table note (body varchar(200) not null);
